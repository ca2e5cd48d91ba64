/** Between linear forms and the variables of the simplex: one for each opaque term, and one for each sum of those. */
import { type Constraint, isOverIntegers, type Linear, rounded, scaled, scaleOf } from '@craigtab/arithmetic';
import { Q, type Rational } from '@craigtab/rational';
import type { Term } from '@craigtab/syntax';
import type { Bound } from './simplex/bound.ts';
import type { Sum } from './simplex/matrix.ts';
import type { Simplex } from './simplex/simplex.ts';

export class Unknowns {
  /** By variable. A slack variable has none. */
  readonly terms: (Term | undefined)[] = [];
  readonly ofTerm = new Map<Term, number>();
  private readonly ofSum = new Map<string, number>();

  /** `onNew` hears of each opaque term once. */
  constructor(
    readonly simplex: Simplex,
    private readonly onNew: (term: Term) => void,
  ) {}

  sumOf({ terms }: Linear): Map<number, Rational> {
    const sum = new Map<number, Rational>();
    for (const [term, coefficient] of terms) {
      if (!this.ofTerm.has(term)) {
        this.ofTerm.set(term, this.simplex.addVariable());
        this.terms.push(term);
        this.onNew(term);
      }
      sum.set(this.ofTerm.get(term) as number, coefficient);
    }
    return sum;
  }

  /** The form of a sum of variables that are no slack variables. */
  formOf(sum: Sum, constant: Rational = 0): Linear {
    return { terms: new Map([...sum].map(([variable, factor]) => [this.terms[variable] as Term, factor])), constant };
  }

  definitionOf(variable: number): Sum {
    return this.simplex.definitions[variable] ?? new Map([[variable, 1]]);
  }

  /** The bounds that a literal sets: two for an equation. Its form must have a term. */
  boundsOf(constraint: Constraint, literal: number): Bound[] {
    const scale = scaleOf(constraint);
    const ordered = [...this.sumOf(constraint)].sort(([a], [b]) => a - b);
    const sign = Q.sign(ordered[0][1]);
    const variable = this.variableFor(ordered.map(([each, factor]) => [each, Q.times(factor, Q.times(sign, scale))]));
    const isInteger = isOverIntegers(constraint);
    return (constraint.relation === '=' ? [1, -1] : [1]).map((direction): Bound => {
      const factor = Q.times(direction, scale);
      const own = scaled({ terms: NO_TERMS, constant: constraint.constant, relation: constraint.relation }, factor);
      const isRounded = isInteger && (own.relation === '<' || !Q.isInteger(own.constant));
      const { constant, relation } = isRounded ? rounded(own) : own;
      const isUpper = sign * direction > 0;
      const delta = relation !== '<' ? 0 : isUpper ? -1 : 1;
      return { variable, isUpper, value: isUpper ? Q.negated(constant) : constant, delta, literal, factor, isRounded };
    });
  }

  private variableFor(sum: readonly [number, Rational][]): number {
    if (sum.length === 1) return sum[0][0];
    const key = sum.map(([variable, factor]) => `${variable}:${Q.text(factor)}`).join();
    if (!this.ofSum.has(key)) {
      this.ofSum.set(key, this.simplex.addVariable(new Map(sum)));
      this.terms.push(undefined);
    }
    return this.ofSum.get(key) as number;
  }
}

const NO_TERMS: Linear['terms'] = new Map();

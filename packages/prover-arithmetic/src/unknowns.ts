/** Between linear forms and the variables of the simplex: one for each opaque term, and one for each sum of those. */
import { type Constraint, isOverIntegers, type Linear, rounded, scaleOf } from '@craigtab/arithmetic';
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

  /** The bounds that an atom sets, two for an equation, and those of its negation. Its form must have a term. */
  boundsOf(constraint: Constraint, code: number): { ofTrue: Bound[]; ofFalse: Bound[] } {
    const scale = scaleOf(constraint);
    const ordered = [...this.sumOf(constraint)].sort((a, b) => a[0] - b[0]);
    const sign = Q.sign(ordered[0][1]);
    for (const summand of ordered) summand[1] = Q.times(summand[1], Q.times(sign, scale));
    const variable = this.variableFor(ordered);
    const isInteger = isOverIntegers(constraint);
    /** That the form, times the direction, is in this relation to 0. */
    const bound = (direction: number, given: Constraint['relation'], literal: number): Bound => {
      const own = {
        terms: NO_TERMS,
        constant: Q.times(constraint.constant, Q.times(direction, scale)),
        relation: given,
      };
      const isRounded = isInteger && (given === '<' || !Q.isInteger(own.constant));
      const { constant, relation } = isRounded ? rounded(own) : own;
      const isUpper = sign * direction > 0;
      const delta = relation !== '<' ? 0 : isUpper ? -1 : 1;
      const factor = literal === code ? Q.times(direction, scale) : scale;
      return { variable, isUpper, value: isUpper ? Q.negated(constant) : constant, delta, literal, factor, isRounded };
    };
    const { relation } = constraint;
    if (relation === '=') return { ofTrue: [bound(1, '=', code), bound(-1, '=', code)], ofFalse: [] };
    return { ofTrue: [bound(1, relation, code)], ofFalse: [bound(-1, relation === '<' ? '<=' : '<', code + 1)] };
  }

  private variableFor(sum: readonly [number, Rational][]): number {
    if (sum.length === 1) return sum[0][0];
    const key = sum.map((summand) => `${summand[0]}:${Q.text(summand[1])}`).join();
    if (!this.ofSum.has(key)) {
      this.ofSum.set(key, this.simplex.addVariable(new Map(sum)));
      this.terms.push(undefined);
    }
    return this.ofSum.get(key) as number;
  }
}

const NO_TERMS: Linear['terms'] = new Map();

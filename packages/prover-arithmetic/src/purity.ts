/**
 * Keeps a search from making atoms that mix the sides. What a mixed atom would say is said by two pure ones, which meet at a
 * shared term. That term comes from the simplex: there a term of the left side is a shared sum plus the slack of left bounds.
 */
import { type Linear, linearOf, roundedDown, weightedSum } from '@craigtab/arithmetic';
import { BOTH, type Owners, SIDE_BITS } from '@craigtab/prover-kit';
import { Q, type Rational } from '@craigtab/rational';
import { INTEGER, isNumeric, type Term } from '@craigtab/syntax';
import type { Core } from './core.ts';
import { concreteValues } from './simplex/concrete-values.ts';

const WORK_PER_VARIABLE = 40;

export class Purity {
  constructor(
    private readonly core: Core,
    readonly owners: Owners,
  ) {}

  /** Pure integer forms whose sum is the given one. */
  parts(form: Linear): Linear[] {
    if ([...form.terms.keys()].reduce((all, term) => all & this.owners(term), BOTH) !== 0) return [form];
    const left = {
      terms: new Map([...form.terms].filter(([term]) => this.owners(term) === SIDE_BITS.left)),
      constant: 0,
    };
    const first = weightedSum([left, roundedDown(this.sharedValue(left, SIDE_BITS.left), this.core.spelling)], [1, -1]);
    return [first, weightedSum([form, first], [1, -1])];
  }

  /** A shared term that is `equal` to the given one, or for a number has its value. Failing that, the term itself. */
  sharedAmong(equal: readonly Term[], term: Term): Term {
    return equal.find((each) => this.owners(each) === BOTH) ?? (isNumeric(term.sort) ? this.sharedTerm(term) : term);
  }

  /** A shared term that has the value of a pure one in the present solution. */
  private sharedTerm(term: Term): Term {
    const value = this.sharedValue(linearOf([term, 1]), this.owners(term));
    const form = term.sort === INTEGER ? roundedDown(value, this.core.spelling) : value;
    const sorts = [...form.terms.keys()].map(({ sort }) => sort);
    return this.core.spelling.term(
      sorts.every((sort) => sort === INTEGER || sort === term.sort) ? form : { ...form, terms: new Map() },
      term.sort,
    );
  }

  /** The form with the terms that only its side has cancelled: by equations, by bounds that are tight, or else by their values. */
  private sharedValue(start: Linear, side: number): Linear {
    const { unknowns, simplex } = this.core;
    const values = concreteValues(simplex);
    const localIn = ({ terms }: Linear): Term | undefined =>
      [...terms.keys()].find((term) => this.owners(term) === side);
    const slackOf = (variable: number): Linear =>
      unknowns.formOf(unknowns.definitionOf(variable), Q.negated(values[variable]));
    let rows = [...values.keys()]
      .filter((variable) => simplex.tightness(variable) > 0)
      .sort((a, b) => simplex.tightness(b) - simplex.tightness(a))
      .map(slackOf)
      .filter(localIn);
    this.core.engine.trail.work += WORK_PER_VARIABLE * values.length;
    let form = start;
    for (let term = localIn(form); term; term = localIn(form)) {
      const local = term;
      const pivot = rows.find(({ terms }) => terms.has(local)) ?? slackOf(unknowns.ofTerm.get(local) as number);
      const without = (other: Linear): Linear => {
        const factor = other.terms.get(local);
        return factor
          ? weightedSum([other, pivot], [1, Q.over(Q.negated(factor), pivot.terms.get(local) as Rational)])
          : other;
      };
      [form, rows] = [without(form), rows.map(without)];
    }
    return form;
  }
}

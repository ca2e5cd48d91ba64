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

  /** The form with each bound of its own side taken as tight, which cancels the terms that only this side has. */
  private sharedValue(form: Linear, side: number): Linear {
    const { unknowns, simplex } = this.core;
    const values = concreteValues(simplex);
    const [forms, weights]: [Linear[], Rational[]] = [[form], [1]];
    for (const [variable, factor] of simplex.matrix.solved(unknowns.sumOf(form))) {
      const slack = unknowns.formOf(unknowns.definitionOf(variable), Q.negated(values[variable]));
      if (![...slack.terms.keys()].some((term) => this.owners(term) === side)) continue;
      forms.push(slack);
      weights.push(Q.negated(factor));
    }
    return weightedSum(forms, weights);
  }
}

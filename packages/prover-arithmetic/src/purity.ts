/**
 * Keeps a search from making atoms that mix the sides. What a mixed atom would say is said by two pure ones, which meet at a
 * shared term. That term comes from the simplex: there a term of the left side is a shared sum plus the slack of left bounds.
 */
import { isOverIntegers, type Linear, linearOf, scaleOf, weightedSum } from '@craigtab/arithmetic';
import { BOTH, type Owners, SIDE_BITS } from '@craigtab/prover-kit';
import { Q, type Rational } from '@craigtab/rational';
import { INTEGER, numeral, operation, type Term } from '@craigtab/syntax';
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
    const first = weightedSum([left, this.roundedDown(this.sharedValue(left, SIDE_BITS.left))], [1, -1]);
    return [first, weightedSum([form, first], [1, -1])];
  }

  /** A shared term that has the value of a pure one in the present solution. */
  sharedTerm(term: Term): Term {
    const value = this.sharedValue(linearOf([term, 1]), this.owners(term));
    const form = term.sort === INTEGER ? this.roundedDown(value) : value;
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

  /** The greatest integer that is at most the form. Whole multiples of integers stay outside the rounding. */
  private roundedDown(form: Linear): Linear {
    const { spelling } = this.core;
    const isWhole = ([term, factor]: [Term, Rational]): boolean => term.sort === INTEGER && Q.isInteger(factor);
    const whole = { terms: new Map([...form.terms].filter(isWhole)), constant: Q.floor(form.constant) };
    const rest = weightedSum([form, whole], [1, -1]);
    if (rest.terms.size === 0) return whole;
    const divisor = Q.denominator(Q.over(1, scaleOf(rest)));
    const dividend = weightedSum([rest], [divisor]);
    const rounding = isOverIntegers(rest)
      ? operation('div', [
          spelling.term({ ...dividend, constant: Q.floor(dividend.constant) }),
          numeral(Q.text(divisor)),
        ])
      : operation('to_int', [spelling.term(rest)]);
    return weightedSum([whole, linearOf([rounding, 1])], [1, 1]);
  }
}

import { Q, type Rational } from '@craigtab/rational';
import { INTEGER, numeral, operation, type Term } from '@craigtab/syntax';
import { type Linear, linearOf, weightedSum } from './linear.ts';
import { isOverIntegers, scaleOf } from './normal-form.ts';
import type { Spelling } from './spelling.ts';

/** The greatest integer that is at most the form. Whole multiples of integers stay outside the rounding. */
export function roundedDown(form: Linear, spelling: Spelling): Linear {
  const isWhole = ([term, factor]: [Term, Rational]): boolean => term.sort === INTEGER && Q.isInteger(factor);
  const whole = { terms: new Map([...form.terms].filter(isWhole)), constant: Q.floor(form.constant) };
  const rest = weightedSum([form, whole], [1, -1]);
  if (rest.terms.size === 0) return whole;
  const divisor = Q.denominator(Q.over(1, scaleOf(rest)));
  const dividend = weightedSum([rest], [divisor]);
  const rounding = isOverIntegers(rest)
    ? operation('div', [spelling.term({ ...dividend, constant: Q.floor(dividend.constant) }), numeral(Q.text(divisor))])
    : operation('to_int', [spelling.term(rest)]);
  return weightedSum([whole, linearOf([rounding, 1])], [1, 1]);
}

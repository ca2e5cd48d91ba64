import { Q } from '@craigtab/rational';
import { type Atom, INTEGER, subexpressions, type Term } from '@craigtab/syntax';
import { constraintOf, isIntegral, linearOf, weightedSum } from './linear.ts';
import type { Spelling } from './spelling.ts';

/** The term that an equation makes x equal to, if there is one without x and without rounding. */
export function solvedFor(x: Term, equation: Atom, spelling: Spelling): Term | undefined {
  const { args } = equation;
  const form = constraintOf(equation);
  const factor = form?.terms.get(x);
  const value = form && factor && weightedSum([linearOf([x, 1]), form], [1, Q.over(-1, factor)]);
  const solved = value && (x.sort !== INTEGER || isIntegral(value)) ? spelling.term(value, x.sort) : undefined;
  return [args.includes(x) ? args[1 - args.indexOf(x)] : undefined, solved].find(
    (term) => term && !subexpressions([term]).has(x),
  );
}

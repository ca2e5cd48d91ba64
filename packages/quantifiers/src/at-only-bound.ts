import { constraintOf, isOverIntegers, rounded, Spelling, weightedSum } from '@craigtab/arithmetic';
import { Q } from '@craigtab/rational';
import { type Formula, INTEGER, isLiteral, type Literal, subformulasOf, type Term } from '@craigtab/syntax';
import { occurs, replaced } from './expressions.ts';

/**
 * ∃x (t ≤ x ∧ A) is A with t for x, if a smaller x never makes A false; and likewise for an upper bound. That holds whatever
 * quantifiers A has. The body is in negation normal form, with a constant for x.
 */
export function atOnlyBound(body: Formula, x: Term): Formula | undefined {
  const parts = new Set([body]);
  for (const part of parts) if (!isLiteral(part)) for (const inner of subformulasOf(part)) parts.add(inner);
  const own = [...parts].filter((part): part is Literal => isLiteral(part) && occurs(x, part));
  const signs = own.map((literal) => {
    const { terms, relation = '=' } = constraintOf(literal) ?? {};
    if (!terms || relation === '=' || [...terms.keys()].some((term) => term !== x && occurs(x, term))) return 0;
    return Q.sign(terms.get(x) ?? 0);
  });
  for (const [at, literal] of own.entries()) {
    const given = constraintOf(literal);
    const isOnly = signs.every((sign, other) => sign !== 0 && (other === at || sign === -signs[at]));
    if (!given || !isOnly || body.kind !== 'and' || !body.operands.includes(literal)) continue;
    const bound = isOverIntegers(given) ? rounded(given) : given;
    const slope = bound.terms.get(x) ?? 0;
    if (bound.relation !== '<=' || (x.sort === INTEGER && !(isOverIntegers(given) && Q.abs(slope) === 1))) continue;
    const edge = weightedSum([bound, { terms: new Map([[x, 1]]), constant: 0 }], [Q.over(-1, slope), 1]);
    return replaced(body, [[x, new Spelling().term(edge, x.sort)]]);
  }
  return undefined;
}

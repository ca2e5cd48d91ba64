import type { Literal } from '@craigtab/syntax';

/** Whether a clause has an atom in both polarities. */
export function isTautology(literals: readonly Literal[]): boolean {
  const present = new Set(literals);
  return literals.some((literal) => literal.kind === 'not' && present.has(literal.operand));
}

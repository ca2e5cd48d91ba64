import type { Literal } from '@craigtab/syntax';

const LONGEST_SEARCHED = 16;

/** Whether a clause has an atom in both polarities. */
export function isTautology(literals: readonly Literal[]): boolean {
  const present = literals.length > LONGEST_SEARCHED ? new Set(literals) : undefined;
  return literals.some(
    (literal) => literal.kind === 'not' && (present?.has(literal.operand) ?? literals.includes(literal.operand)),
  );
}

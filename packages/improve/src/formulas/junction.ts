import { connective, FALSE, type Formula, TRUE } from '@craigtab/syntax';

/** A conjunction or a disjunction. */
export type Junction = 'and' | 'or';

/** A longer operand of the same kind stays nested: copying it at each link of a chain would take quadratic time. */
const LONGEST_COPIED = 12;

/** ∧ for ∨, and ∨ for ∧. */
export const dual = (kind: Junction): Junction => (kind === 'and' ? 'or' : 'and');

/** The operands joined without truth values and repeats, in time that is linear in their number. */
export function junction(kind: Junction, operands: readonly Formula[]): Formula {
  const [neutral, absorbing] = kind === 'and' ? [TRUE, FALSE] : [FALSE, TRUE];
  if (operands.includes(absorbing)) return absorbing;
  const proper = operands.filter((operand) => operand !== neutral);
  if (proper.length < 2) return proper[0] ?? neutral;
  const kept = new Set<Formula>();
  for (const operand of proper) {
    if (operand.kind !== kind || operand.operands.length > LONGEST_COPIED) kept.add(operand);
    else for (const inner of operand.operands) kept.add(inner);
  }
  return connective(kind, [...kept]);
}

/** The operands of a conjunction or disjunction; any other formula has none. */
export function junctsOf(formula: Formula): readonly Formula[] {
  return formula.kind === 'and' || formula.kind === 'or' ? formula.operands : [];
}

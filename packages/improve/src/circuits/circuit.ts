/** The formulas that the search for a small interpolant works on: trees of ∧ and ∨ over inputs. */
import type { Junction } from '../formulas/junction.ts';

/** A literal that an interpolant may have. `cost` is the number of atoms that it stands for. */
export interface Input {
  readonly kind: 'input';
  readonly literal: number;
  readonly cost: number;
}

/** A conjunction or disjunction. With no part it is a truth value. */
export interface Gate {
  readonly kind: Junction;
  readonly parts: readonly Circuit[];
  readonly cost: number;
}

export type Circuit = Input | Gate;

/** The search recurses over circuits, and this bound on their cost is one on their depth. */
export const MOST_COST = 1500;

/** The parts joined, flat and without truth values. */
export function gate(kind: Junction, operands: readonly Circuit[]): Circuit {
  const parts = new Set<Circuit>();
  for (const operand of operands) {
    if (operand.kind === kind) for (const part of operand.parts) parts.add(part);
    else if (operand.cost === 0) return operand;
    else parts.add(operand);
  }
  const all = [...parts];
  return all.length === 1 ? all[0] : { kind, parts: all, cost: all.reduce((sum, part) => sum + part.cost, 0) };
}

/** The circuit and all its distinct parts. */
export function partsOf(circuit: Circuit): Set<Circuit> {
  const reached = new Set([circuit]);
  for (const next of reached) if (next.kind !== 'input') for (const part of next.parts) reached.add(part);
  return reached;
}

/** The distinct inputs of a circuit. */
export function inputsOf(circuit: Circuit): Input[] {
  return [...partsOf(circuit)].filter((part) => part.kind === 'input');
}

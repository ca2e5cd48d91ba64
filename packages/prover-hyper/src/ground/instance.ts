import type { Clause } from '@craigtab/tableau';
import type { Node } from '../ground-bank.ts';

/** Twice the node of an atom, plus one if it is negated. */
export type GroundLiteral = number;

export const positive = (atom: Node): GroundLiteral => 2 * atom;
export const negative = (atom: Node): GroundLiteral => 2 * atom + 1;
export const isPositive = (literal: GroundLiteral): boolean => (literal & 1) === 0;
export const atomIn = (literal: GroundLiteral): Node => literal >> 1;
export const opposite = (literal: GroundLiteral): GroundLiteral => literal ^ 1;

/** A ground instance of an input clause. Its negative literals are its *body*, and its positive ones its *heads*. */
export interface Instance {
  readonly clause: Clause;
  /** In the clause's order. */
  readonly literals: readonly GroundLiteral[];
}

/** A closed hyper tableau, not yet regular: an instance, and a refutation below each head. Refutations are shared. */
export interface Refutation {
  readonly instance: Instance;
  readonly below: readonly (Refutation | undefined)[];
}

/**
 * A ground clause as the search keeps it: an instance, or a *nogood*, which is a negative clause whose refutation
 * closes any branch that has its atoms.
 */
export interface Constraint {
  /** Without repetitions. The first two are watched. */
  readonly literals: GroundLiteral[];
  readonly source: Instance | Refutation;
}

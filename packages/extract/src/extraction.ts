import type { Checkpoint, Entailment, Formula } from '@craigtab/syntax';
import type { Clause, Side, SidedNode, SidedTableau } from '@craigtab/tableau';
import type { LiftedTerm } from './craig/lift.ts';

/** An entailment, and the clauses that a tableau refutes it from. */
export interface ClausalProblem {
  readonly entailment: Entailment;
  readonly clauses: readonly Clause[];
}

/** The choices that extraction leaves. */
export interface CraigOptions {
  /** The side of the grounding constant. On the right, which is the default, it lifts to ∀, and on the left to ∃. */
  readonly constantSide?: Side;
  readonly checkpoint?: Checkpoint;
}

/** The values at the nodes of a tableau: at a node with this tableau below it, and at a leaf on this side. */
export interface PartialInterpolants {
  below(tableau: SidedTableau): Formula | undefined;
  leaf?(node: SidedNode, side: Side): Formula;
}

/** An interpolant just as the paper's method gives it, and what it came from. */
export interface Extraction {
  readonly formula: Formula;
  /** The formula before lifting. An access interpolant is not lifted. */
  readonly groundInterpolant?: Formula;
  /** The terms that became variables, in the order of their prefix. */
  readonly lifted: readonly LiftedTerm[];
  /** A Horn interpolant is put together from clauses, and has none. */
  readonly values?: PartialInterpolants;
}

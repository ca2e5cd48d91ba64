import type { ClausalProblem, CraigOptions } from '@craigtab/extract';
import type { SatSolver } from '@craigtab/sat-solver';
import type { Formula } from '@craigtab/syntax';
import type { Instance, SidedTableau } from '@craigtab/tableau';
import type { Prover } from './steps/drop-parts.ts';

/** A checked ground tableau, with the problem that it refutes. */
export interface Proof extends ClausalProblem {
  readonly tableau: SidedTableau;
}

/** What a step takes for a better interpolant. Nothing here vouches that it is one. */
export interface Improvement {
  readonly step: string;
  readonly formula: Formula;
  readonly basis?: Basis;
}

/** What a sentence was made from. It helps to prove the sentence's two entailments. */
export interface Basis {
  /** The formula before lifting. */
  readonly ground: Formula;
  /** The instances that it separates, if they are not just those of the proof. */
  readonly instances?: readonly Instance[];
}

/** What a step yields: sentences, each better than the one before, and `undefined` at the end of a turn. */
export type Sentences = Generator<Formula | undefined, void>;

export type Improvements = Generator<Improvement | undefined, void>;

/** The options of `smallInterpolants`. */
export interface SmallOptions extends CraigOptions {
  /** Makes a SAT solver with no clause, such as `createSolver` of `@craigtab/prover-sat` does. */
  readonly createSolver: () => SatSolver;
  /** A first-order prover, which may show that a part is needless where the proof's instances do not. */
  readonly proves?: Prover;
  /** Applies the equivalences of a theory to a sentence in negation normal form. */
  readonly normalize?: (sentence: Formula) => Formula;
  /** A factor on the work: 1 by default, and 0 for the paper's interpolant alone. */
  readonly effort?: number;
  /** Each clause of the tableau stays on its side, and the grounding constant stays in place. */
  readonly keepSides?: boolean;
  /**
   * Keeps the sides too, and goes on to the strongest or the weakest interpolant of the proof's instances, even if that
   * is larger. If that takes too much work, the results stay equivalent to the paper's interpolant.
   */
  readonly prefer?: 'strong' | 'weak';
}

/** The sentences, each under the name of its step. */
export function* named(step: string, sentences: Iterable<Formula | undefined>, basis?: () => Basis): Improvements {
  for (const formula of sentences) yield formula && { step, formula, basis: basis?.() };
}

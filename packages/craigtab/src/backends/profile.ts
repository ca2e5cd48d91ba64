import type { BackendFactory } from '@craigtab/tableau';
import type { Attempt } from '../portfolio/attempt.ts';

/** One way to put a problem to a backend. */
export type Preparation = Omit<Attempt, 'name' | 'use'>;

/** What the rest of craigtab may ask about a backend. */
export interface Capabilities {
  /** It is craigtab's own: it counts its work, can share a thread, and a bad answer from it is craigtab's fault. */
  readonly isOwn?: boolean;
  /** It runs an outside program, which may be missing. */
  readonly isProgram?: boolean;
  /** None of its turns outlasts the time limit, so alone it needs no worker that could be ended. */
  readonly keepsTime?: boolean;
  /** It has the option `goals`. */
  readonly takesGoals?: boolean;
  /** It looks for a finite model, and for nothing else. */
  readonly findsModels?: boolean;
  /** Its place among the provers that are asked for another proof. Those that tend to short proofs come first. */
  readonly shortProofs?: number;
  /** Its share of the portfolio's turns, in the classes of problems where it has one. */
  readonly shares?: Readonly<Partial<Record<ProblemClass, number>>>;
  /** The classes in which it starts alone. */
  readonly leads?: readonly ProblemClass[];
  /** The shares add up to about 1. By default it gets the clauses once, just as they are. */
  preparations?(features: Features): Preparation[];
}

export interface Profile extends Capabilities {
  load(): Promise<BackendFactory>;
}

/**
 * The classes of problems that the portfolio tells apart; a problem is in the first that fits. Just loading a `large` one
 * takes each prover seconds. In an `equational` one every clause is one equation or one negated equation. In a
 * `functionFree` one no function has arguments, so there are finitely many ground instances.
 */
export type ProblemClass =
  'arithmetic' | 'access' | 'horn' | 'ground' | 'groundEquality' | 'large' | 'equational' | 'functionFree' | 'general';

/** What one pass tells about a problem. */
export interface Features {
  readonly problemClass: ProblemClass;
  readonly formulas: number;
}

import type { Entailment, Problem, Warning } from '@craigtab/syntax';
import type { Backend, Side, Tableau } from '@craigtab/tableau';
import type { Config } from './config/config.ts';

/** A problem: as text in any format that craigtab reads, as read, or already split into its sides. */
export type Input = string | Problem | Entailment;

/** The kinds of interpolant. */
export type KindName = 'craig' | 'horn' | 'access';

/** The text of a proof: craigtab's JSON, a TSTP refutation or a Prolog term. `file` names it in errors. */
export interface SavedProof {
  readonly text: string;
  readonly file?: string;
}

/** What a running search reports, about ten times a second. */
export interface Progress {
  readonly stage: 'search' | 'minimize' | 'countermodel';
  readonly inferences: number;
  readonly seconds: number;
}

/** What chooses and bounds a search. */
export interface SearchOptions {
  /** A backend by name or as an object, or several that race. The default is a portfolio of the built-in provers. */
  readonly prover?: string | Backend | readonly (string | Backend)[];
  /** Named backends and defaults. No file is ever read for it; `loadConfig` of `craigtab/node` does that. */
  readonly config?: Config;
  /** Seconds of wall time; 30 by default, and `Infinity` for no limit. */
  readonly timeout?: number;
  /** A limit that does not depend on the machine: the turns of search, each about 2 ms, that a job may take. */
  readonly steps?: number;
  /** The number of threads that share the built-in provers; by default the cores, up to 4. */
  readonly jobs?: number;
  /** Megabytes of heap for each worker; 2048 by default. If it is given, no long search stays on the calling thread. */
  readonly memory?: number;
  /** Stops the work, and rejects the call with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Hears of doubtful input, and of a backend that failed while others went on. */
  readonly onWarning?: (warning: Warning) => void;
}

/** The options of `prove`. */
export interface ProveOptions extends SearchOptions {
  /** The names of the formulas of F, or globs. By default the problem's own sides, or axioms against conjecture. */
  readonly left?: readonly string[];
  /** A proof to check and use in place of a search. */
  readonly tableau?: Tableau | SavedProof;
  /** The clauses that the connection prover starts from: its option `goals`. */
  readonly goals?: string;
}

/** The choices that the paper's section 8 leaves, and the effort to spend on a small result. */
export interface Choices {
  /** The work spent on making the result small: 1 by default, more for more, and 0 for none. */
  readonly effort?: number;
  /** Ends that work early. The smallest result so far is certified and returned. */
  readonly enough?: AbortSignal;
  /** Sets the three sides below at once, towards a logically strong or weak interpolant. */
  readonly prefer?: 'strong' | 'weak';
  /** Which of the interpolants of a Farkas lemma is taken. */
  readonly farkas?: 'strongest' | 'strong' | 'weak' | 'weakest';
  /** The side of the grounding constant. On the right it lifts to ∀, on the left to ∃. */
  readonly constantSide?: Side;
  /** The side of a tableau clause that is an instance of clauses of both. */
  readonly ambiguousSide?: Side;
  /** The side of the equality axioms that may be on either. */
  readonly equalitySide?: Side;
}

/** The options of `interpolate`. */
export interface InterpolateOptions extends ProveOptions, Choices {
  /** `craig` by default. */
  readonly kind?: KindName;
}

import type { Logic, Partition } from './logic.ts';

/** The outcome of a `check-sat`. The `core` is those of the assertions that the refutation uses. */
export type Verdict<L extends Logic> =
  | { readonly status: 'unsat'; readonly core: ReadonlySet<L['statement']> }
  | { readonly status: 'sat'; readonly model?: L['model'] }
  | { readonly status: 'unknown'; readonly cause: 'timeout' | 'incomplete'; readonly reason: string };

/** What the script's options say about the strength of interpolants. */
export interface Strength {
  readonly prefer?: 'strong' | 'weak';
  readonly farkas?: 'strongest' | 'strong' | 'weak' | 'weakest';
}

/** The reasoning that a script calls for. `seconds` is the time limit that the script has set, if it has. */
export interface Solver<L extends Logic> {
  check(assertions: readonly L['statement'][], seconds?: number): Promise<Verdict<L>>;
  /** An interpolant for each partition but the root, or why there are none. A `core` is known to be contradictory. */
  interpolate(
    partitions: readonly Partition<L>[],
    given: { background?: readonly L['statement'][]; core?: ReadonlySet<L['statement']> } & Strength,
    seconds?: number,
  ): Promise<readonly L['formula'][] | { readonly reason: string }>;
  /** What bounds other work that starts now, such as evaluating terms in a model. */
  checkpoint(seconds?: number): () => void;
}

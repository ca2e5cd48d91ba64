import type { Checkpoint } from '../../errors.ts';
import type { Formula } from '../../logic/formula.ts';
import type { Model } from '../../model.ts';
import type { Statement } from '../../problem.ts';
import type { Partition } from '../partitions.ts';

/** The outcome of a `check-sat`. The `core` is those of the assertions that the refutation uses. */
export type SmtVerdict =
  | { readonly status: 'unsat'; readonly core: ReadonlySet<Statement> }
  | { readonly status: 'sat'; readonly model?: Model }
  | { readonly status: 'unknown'; readonly cause: 'timeout' | 'incomplete'; readonly reason: string };

/** The reasoning that a script calls for. `seconds` is the time limit that the script has set, if it has. */
export interface SmtSolver {
  check(assertions: readonly Statement[], seconds?: number): Promise<SmtVerdict>;
  /** An interpolant for each partition but the root, or why there are none. A `core` is known to be contradictory. */
  interpolate(
    partitions: readonly Partition[],
    given: { background?: readonly Statement[]; core?: ReadonlySet<Statement> },
    seconds?: number,
  ): Promise<readonly Formula[] | { readonly reason: string }>;
  /** What bounds other work that starts now, such as evaluating terms in a model. */
  checkpoint(seconds?: number): Checkpoint;
}

import { answerSmtScript, type SmtSolver } from '@craigtab/syntax';
import type { Choices, SearchOptions } from './options.ts';
import { shareTime } from './share-time.ts';
import { interpolatePartitions } from './trees/interpolate-partitions.ts';
import { Reasoner, type Refutation } from './trees/reasoner.ts';

/** The options of `smt`. The time limit is for each query. */
export interface SmtOptions extends SearchOptions, Choices {
  /** The name of the script in errors. */
  readonly file?: string;
  /** The reply to `(get-info :version)`. */
  readonly version?: string;
}

/**
 * Runs an SMT-LIB 2.6 script and yields the replies. The script may arrive in pieces of text or of bytes:
 * each command is answered before more is asked for. A faulty command gets an `(error "…")` reply, and the script goes on.
 */
export function smt(
  input: string | AsyncIterable<string | Uint8Array>,
  options: SmtOptions = {},
): AsyncGenerator<string, void> {
  const { file, version, signal } = options;
  return answerSmtScript(input, solverWith(options), { file, version, checkpoint: () => signal?.throwIfAborted() });
}

function solverWith(options: SmtOptions): SmtSolver {
  // A script can lower the time limit, but not raise one that the caller has set.
  const given = options.timeout ?? options.config?.timeout;
  const within = (seconds: number | undefined): SmtOptions =>
    seconds === undefined ? options : { ...options, timeout: Math.min(seconds, given ?? seconds) };
  const reasoner = new Reasoner();
  const refutations = new WeakMap<object, Refutation>();
  return {
    async check(assertions, seconds) {
      const result = await reasoner.refute(assertions, within(seconds));
      if (result.status === 'proved') {
        const core = new Set(result.core.keys());
        refutations.set(core, result);
        return { status: 'unsat', core };
      }
      if (result.status === 'disproved') return { status: 'sat', model: result.model };
      return {
        status: 'unknown',
        cause: result.status === 'timeout' ? 'timeout' : 'incomplete',
        reason: result.reason,
      };
    },
    async interpolate(partitions, { background, core, ...strength }, seconds) {
      const result = await interpolatePartitions(
        partitions,
        { ...within(seconds), ...strength, background },
        { reasoner, refutation: core && refutations.get(core), anyPolarity: true },
      );
      if (result.status === 'proved') return result.interpolants;
      return result.status === 'disproved' ? { reason: 'The assertions are satisfiable.' } : result;
    },
    checkpoint: (seconds) => shareTime(within(seconds)).checkpoint,
  };
}

import type { Entailment } from '@craigtab/syntax';
import { solveOnce } from '../pipeline/solve.ts';
import type { SharedTime } from '../share-time.ts';

/** Whether the portfolio finds a checked tableau for each entailment, in so many turns each. */
export async function provesAll(
  entailments: readonly Entailment[],
  time: SharedTime,
  steps?: number,
): Promise<boolean> {
  for (const entailment of entailments) {
    const { timeout, signal, jobs, memory } = time.options();
    const result = await solveOnce(entailment, { disproves: false }, { timeout, signal, jobs, memory, steps });
    if (result.status !== 'proved') return false;
  }
  return true;
}

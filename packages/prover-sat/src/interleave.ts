import type { Metered } from '@craigtab/prover-kit';
import { LimitError } from '@craigtab/syntax';
import type { SearchEnd } from '@craigtab/tableau';

/** A search with its part of the work, relative to the others. */
export interface Runner<End> {
  readonly share: number;
  readonly search: Metered<End>;
}

/**
 * Runs searches by turns until one has an answer. The first has `lead` units of work to itself. If all give up, the
 * reason is that of the first.
 */
export function* interleave<End extends { status: string }>(
  runners: readonly Runner<End>[],
  lead: number,
): Metered<End | SearchEnd> {
  const running = runners.map((runner, rank) => ({ ...runner, work: rank > 0 ? lead : 0, rank }));
  const ends: (End | SearchEnd)[] = [];
  while (running.length > 0) {
    const behind = running.reduce((least, other) => (other.work < least.work ? other : least));
    const step = advance(behind.search);
    if (step.done) {
      if (step.value.status !== 'gave-up') return step.value;
      ends[behind.rank] = step.value;
      running.splice(running.indexOf(behind), 1);
    } else {
      behind.work += step.value / behind.share;
      yield step.value;
    }
  }
  return ends[0];
}

function advance<End>(search: Metered<End>): IteratorResult<number, End | SearchEnd> {
  try {
    return search.next();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { done: true, value: { status: 'gave-up', reason: 'reached its limit on memory' } };
  }
}

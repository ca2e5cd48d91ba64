import type { SearchEvent } from '@craigtab/tableau';
import type { Metered } from './metered.ts';

/** The work of one turn. The unit is about the time that the solver takes to visit one watch. */
export const TURN = 100_000;

/** Runs the computation, and ends a turn whenever enough work has been done. */
export function* inTurns<Result>(
  work: Metered<Result>,
  inferences: () => number,
): Generator<SearchEvent, Result, void> {
  for (let done = 0; ; ) {
    const step = work.next();
    if (step.done) return step.value;
    for (done += step.value; done >= TURN; done -= TURN) yield { inferences: inferences() };
  }
}

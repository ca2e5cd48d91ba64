import type { Preprocessed } from '@craigtab/clausify';
import { areGround, subtableaux } from '@craigtab/tableau';
import type { Attempt } from '../portfolio/attempt.ts';
import { finish } from './finish.ts';
import type { Job } from './job.ts';
import type { Report } from './report.ts';
import { type Control, RunningAttempt } from './running-attempt.ts';
import type { Stopwatch } from './stopwatch.ts';

/** Those that tend to short proofs come first. */
const PROVERS = ['connection', 'hyper', 'saturation', 'sat'];
/** At an effort of 1. */
const TURNS = 30;
const SMALL_ENOUGH = 4;
const LARGEST_PROOF = 3000;

/** The first proof is the quickest, not the best. Each other prover gets a moment to lead to a smaller interpolant. */
export async function* otherProofs(
  job: Job,
  winner: Attempt,
  firstSize: number,
  control: Control,
  stopwatch: Stopwatch,
): AsyncGenerator<Report, void> {
  // For ground clauses the search for a small interpolant has had the whole problem before it already.
  if (areGround(job.clauses())) return;
  const turns = Math.floor(TURNS * job.settings.choices.effort);
  const prepared = new Map<string, Preprocessed>();
  let size = firstSize;
  for (const use of PROVERS) {
    if (use === winner.use || size <= SMALL_ENOUGH) continue;
    const running = new RunningAttempt(
      { name: use, use, preprocess: 'delete', share: 1, turns },
      job,
      control,
      prepared,
    );
    let step = await running.turn();
    for (; !step.done && !step.value.tableau; step = await running.turn())
      yield { kind: 'progress', stage: 'minimize' };
    running.close();
    const tableau = step.done ? undefined : step.value.tableau;
    if (!tableau || subtableaux(tableau).length > LARGEST_PROOF) continue;
    size = (yield* finish(job, running.attempt, tableau, control.checkpoint, stopwatch, size)) ?? size;
  }
}

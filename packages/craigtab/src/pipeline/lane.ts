/** A lane gives turns to its attempts, in an order that depends on counted work alone, and reports what they find. */
import type { Preprocessed } from '@craigtab/clausify';
import { InputError, LimitError } from '@craigtab/syntax';
import { describeTableauError, TableauError } from '@craigtab/tableau';
import { isBuiltIn } from '../backends/registry.ts';
import type { Attempt } from '../portfolio/attempt.ts';
import { disproof } from './disproof.ts';
import { finish } from './finish.ts';
import type { Job } from './job.ts';
import { otherProofs } from './other-proofs.ts';
import type { Report } from './report.ts';
import { type Control, RunningAttempt } from './running-attempt.ts';
import { Stopwatch } from './stopwatch.ts';

const PROGRESS_MILLISECONDS = 20;
/** Once there is a proof, the lane ends after this many turns without another. */
const PATIENCE = 400;
const LONGEST_SLICE = 16;

export async function* runLane(job: Job, attempts: readonly Attempt[], control: Control): AsyncGenerator<Report, void> {
  await job.load();
  const prepared = new Map<string, Preprocessed>();
  const all = attempts.map((attempt) => new RunningAttempt(attempt, job, control, prepared));
  const stopwatch = new Stopwatch();
  let lastReport = performance.now();
  try {
    stopwatch.enter('clausify');
    job.clauses(undefined, control.checkpoint);
    for await (const report of takeTurns(job, all, control, stopwatch)) {
      control.checkpoint();
      if (report.kind === 'progress' && performance.now() - lastReport < PROGRESS_MILLISECONDS) continue;
      const inferences = all.reduce((sum, running) => sum + running.inferences, 0);
      yield { ...report, statistics: { seconds: stopwatch.read(), inferences } };
      lastReport = performance.now();
    }
  } finally {
    for (const running of all) running.close();
  }
}

async function* takeTurns(
  job: Job,
  all: readonly RunningAttempt[],
  control: Control,
  stopwatch: Stopwatch,
): AsyncGenerator<Report, void> {
  const active = new Set(all);
  let proved = false;
  let turnsLeft = job.settings.steps;
  while (active.size > 0) {
    const running = [...active].reduce((a, b) => (b.due < a.due ? b : a));
    const { attempt } = running;
    try {
      // Longer slices keep the caches warm, once it is clear that the problem is not easy.
      for (let slice = Math.min(LONGEST_SLICE, 1 + (running.turns >> 2)); slice > 0 && active.has(running); slice--) {
        if (turnsLeft-- <= 0) {
          yield { kind: 'failed', backend: attempt.name, reason: 'reached the limit on steps', severity: 'ordinary' };
          return;
        }
        stopwatch.enter('search');
        const { done, value } = await running.turn();
        if (!done && value.tableau) {
          const size = yield* finish(job, attempt, value.tableau, control.checkpoint, stopwatch);
          if (size !== undefined && job.settings.triesOtherProofs)
            yield* otherProofs(job, attempt, size, control, stopwatch);
          yield { kind: 'settled' };
          proved = true;
          turnsLeft = PATIENCE;
        } else if (!done) yield { kind: 'progress', stage: 'search' };
        else if (value?.status === 'satisfiable' && !proved) {
          yield* disproof(job, attempt, value.model, control);
          return;
        } else {
          const reason = value?.status === 'gave-up' ? value.reason : 'ended without an answer';
          active.delete(running);
          running.close();
          yield { kind: 'failed', backend: attempt.name, reason, severity: 'ordinary' };
        }
      }
    } catch (error) {
      control.checkpoint();
      if (error instanceof InputError && typeof attempt.use === 'object') throw error;
      active.delete(running);
      running.close();
      yield failure(attempt, error);
    }
  }
}

function failure(attempt: Attempt, error: unknown): Report {
  const backend = attempt.name;
  if (error instanceof LimitError) return { kind: 'failed', backend, reason: error.message, severity: 'ordinary' };
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof RangeError && /alloc|size exceeded|invalid .*length/i.test(message)) {
    return { kind: 'failed', backend, reason: `ran out of memory (${message})`, severity: 'warning' };
  }
  const reason =
    error instanceof TableauError ? `returned a bad tableau. ${describeTableauError(error)}` : `threw: ${message}`;
  return { kind: 'failed', backend, reason, severity: isBuiltIn(attempt.use) ? 'fault' : 'warning' };
}

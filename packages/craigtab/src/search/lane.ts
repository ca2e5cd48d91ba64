/** A lane gives turns to its attempts, in an order that depends on counted work alone, and reports what they find. */
import type { Preprocessed } from '@craigtab/clausify';
import { InputError } from '@craigtab/syntax';
import type { Attempt } from '../portfolio/attempt.ts';
import { failureOf } from './failure.ts';
import type { Report } from './report.ts';
import { RunningAttempt, type Surroundings } from './running-attempt.ts';

/** Attempts that take turns on one thread. */
export interface Lane {
  readonly attempts: readonly Attempt[];
  /** Nothing when all of them have ended. After a tableau, it is told whether that was `accepted`. */
  next(accepted?: boolean): Promise<Report | undefined>;
  stop(): void;
}

export type Reports = AsyncGenerator<Report, void, boolean | undefined>;

/** Once there is a proof, the lane ends after this many turns without another. */
const PATIENCE = 400;
/** Longer slices keep the caches warm, once it is clear that the problem is not easy. */
const LONGEST_SLICE = 16;

export async function* runLane(attempts: readonly Attempt[], steps: number, surroundings: Surroundings): Reports {
  const prepared = new Map<string, Preprocessed>();
  const all = attempts.map((attempt) => new RunningAttempt(attempt, surroundings, prepared));
  const active = new Set(all);
  const counted = (report: Report): Report => ({
    ...report,
    inferences: all.reduce((sum, each) => sum + each.inferences, 0),
  });
  let [turnsLeft, lastReport] = [steps, performance.now()];
  try {
    while (active.size > 0) {
      const running = [...active].reduce((a, b) => (b.due < a.due ? b : a));
      for (let slice = Math.min(LONGEST_SLICE, 1 + (running.turns >> 2)); slice > 0 && active.has(running); slice--) {
        if (surroundings.handedOver?.has(running.attempt) && active.delete(running)) {
          running.close();
          break;
        }
        if (turnsLeft-- <= 0) {
          const reason = 'reached the limit on steps';
          return void (yield counted({ kind: 'failed', backend: running.attempt.name, reason, severity: 'ordinary' }));
        }
        const report = await turnOf(running, all.indexOf(running), surroundings);
        if (report.kind === 'progress' && performance.now() - lastReport < surroundings.quietMilliseconds) continue;
        const accepted = yield counted(report);
        lastReport = performance.now();
        if (accepted) turnsLeft = PATIENCE;
        else if (report.kind !== 'progress' && active.delete(running)) running.close();
      }
    }
  } finally {
    for (const running of all) running.close();
  }
}

async function turnOf(running: RunningAttempt, attempt: number, { checkpoint }: Surroundings): Promise<Report> {
  checkpoint();
  try {
    const { done, value } = await running.turn();
    if (!done) return value.tableau ? { kind: 'tableau', attempt, tableau: value.tableau } : { kind: 'progress' };
    if (value?.status === 'satisfiable')
      return { kind: 'satisfiable', attempt, model: value.model, isComplete: running.isComplete };
    const reason = value?.status === 'gave-up' ? value.reason : 'ended without an answer';
    return { kind: 'failed', backend: running.attempt.name, reason, severity: 'ordinary' };
  } catch (error) {
    checkpoint();
    // A saved proof is read by a backend object, and a fault in it is the user's.
    if (error instanceof InputError && typeof running.attempt.use === 'object') throw error;
    return { kind: 'failed', ...failureOf(running.attempt, error) };
  }
}

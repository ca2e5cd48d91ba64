/** Which attempts share a thread, and which thread that is. */
import { host } from '#host';
import { capabilitiesOf } from '../backends/registry.ts';
import type { Job } from '../pipeline/job.ts';
import type { Attempt } from '../portfolio/attempt.ts';
import { Stop } from '../stop.ts';
import { type Lane, runLane } from './lane.ts';

/** With more, a single turn can hold up the calling thread for too long. */
const MOST_CLAUSES_ON_CALLING_THREAD = 3000;

const STOPPED = new DOMException('The search was stopped.', 'AbortError');

const isOwn = ({ use }: Attempt): boolean => capabilitiesOf(use).isOwn === true;

export function suitsCallingThread(job: Job, attempts: readonly Attempt[]): boolean {
  return !job.isLarge && attempts.every(isOwn) && job.problem().clauses.length <= MOST_CLAUSES_ON_CALLING_THREAD;
}

export function localLane(
  job: Job,
  attempts: readonly Attempt[],
  steps: number,
  handedOver?: ReadonlySet<Attempt>,
): Lane {
  const stopped = new Stop();
  const reports = runLane(attempts, steps, {
    clauses: (definitions) => job.problem(definitions).clauses,
    deadline: job.limits.deadline,
    stop: stopped,
    handedOver,
    quietMilliseconds: 15,
    checkpoint() {
      job.limits.checkpoint();
      stopped.throwIfAborted();
    },
  });
  return {
    attempts,
    async next(accepted) {
      await job.pause();
      return (await reports.next(accepted)).value ?? undefined;
    },
    stop() {
      stopped.abort(STOPPED);
      reports.return().catch(() => {});
    },
  };
}

/**
 * The built-in provers share the job's workers. A module from elsewhere gets a worker of its own, where it can hang or die
 * alone. So does an outside program. A backend object cannot be sent to one.
 */
export async function spreadLanes(
  job: Job,
  attempts: readonly Attempt[],
  steps: number,
  jobs = job.settings.jobs,
): Promise<Lane[]> {
  const worker = attempts.some(({ use }) => typeof use === 'string') ? await host.workers() : undefined;
  const start = (some: readonly Attempt[]): Lane =>
    worker && some.every(({ use }) => typeof use === 'string') ? worker(job, some, steps) : localLane(job, some, steps);
  const others = attempts.filter((attempt) => !isOwn(attempt)).map((attempt) => [attempt]);
  return [...deal(attempts.filter(isOwn), worker ? jobs : 1), ...others].map(start);
}

/**
 * Hands each attempt, largest share first, to the lane that has least so far. The order within a lane is kept.
 * The first lane has the largest share.
 */
export function deal(attempts: readonly Attempt[], jobs: number): Attempt[][] {
  const lanes = Array.from({ length: Math.min(jobs, attempts.length) }, () => ({
    load: 0,
    attempts: new Set<Attempt>(),
  }));
  for (const attempt of attempts.toSorted((a, b) => b.share - a.share)) {
    const lightest = lanes.reduce((a, b) => (b.load < a.load ? b : a));
    lightest.load += attempt.share;
    lightest.attempts.add(attempt);
  }
  return lanes.map((lane) => attempts.filter((attempt) => lane.attempts.has(attempt)));
}

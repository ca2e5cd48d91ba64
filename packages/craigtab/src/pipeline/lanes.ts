/** Which attempts share a thread, and which thread that is. */
import { host } from '#host';
import { isBuiltIn } from '../backends/registry.ts';
import type { Attempt } from '../portfolio/attempt.ts';
import type { Job } from './job.ts';
import { runLane } from './lane.ts';
import type { Limits } from './limits.ts';
import type { Lane } from './report.ts';

/** About what starting a worker and warming it up costs. */
const HEAD_START_MILLISECONDS = 120;
const MOST_CLAUSES_FOR_HEAD_START = 3000;

/** Thrown into a lane that has had its head start. */
export class HeadStartOver extends Error {}

/** Runs attempts on the calling thread. With `until`, the lane gives way at that time unless it has an answer. */
function localLane(job: Job, attempts: readonly Attempt[], limits: Limits, until = Number.POSITIVE_INFINITY): Lane {
  const stopped = new AbortController();
  let answered = false;
  const checkpoint = (): void => {
    limits.checkpoint();
    stopped.signal.throwIfAborted();
    if (!answered && performance.now() > until) throw new HeadStartOver();
  };
  const reports = runLane(job, attempts, { signal: stopped.signal, checkpoint });
  return {
    async next() {
      await host.breathe();
      const { value } = await reports.next();
      answered ||= value?.kind === 'proved' || value?.kind === 'disproved';
      return value ?? undefined;
    },
    stop() {
      stopped.abort();
      reports.return().catch(() => {});
    },
  };
}

/**
 * A small problem should not wait for a worker, so the built-in provers get a head start on the calling thread. The
 * workers begin again from nothing, so the answer with one job does not depend on where it is found.
 */
export function headStart(job: Job, attempts: readonly Attempt[], limits: Limits): Lane | undefined {
  if (job.isLarge || !attempts.every(({ use }) => isBuiltIn(use)) || job.clauses().length > MOST_CLAUSES_FOR_HEAD_START)
    return undefined;
  return localLane(job, attempts, limits, host.threads ? performance.now() + HEAD_START_MILLISECONDS : undefined);
}

/**
 * The built-in provers share `jobs` workers. A module from elsewhere gets a worker of its own, where it can hang or die
 * alone. So does an outside program. A backend object cannot be sent to one.
 */
export async function startLanes(
  job: Job,
  attempts: readonly Attempt[],
  limits: Limits,
  jobs: number,
  megabytes: number,
): Promise<Lane[]> {
  const worker = await host.workers();
  const start = (some: readonly Attempt[]): Lane =>
    worker ? worker(job, some, megabytes) : localLane(job, some, limits);
  const own = attempts.filter(({ use }) => isBuiltIn(use));
  const others = attempts.filter(({ use }) => !isBuiltIn(use));
  return [
    ...deal(own, worker ? jobs : 1).map(start),
    ...others.map((attempt) =>
      typeof attempt.use === 'object' ? localLane(job, [attempt], limits) : start([attempt]),
    ),
  ];
}

/** Hands each attempt, largest share first, to the lane that has least so far. The order within a lane is kept. */
function deal(attempts: readonly Attempt[], jobs: number): Attempt[][] {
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

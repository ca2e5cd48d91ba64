import { InputError } from '@craigtab/syntax';
import { Presets, SingleBar } from 'cli-progress';
import { type Contestant, type ContestantFlags, contestants } from './jobs/contestants.ts';
import { digestsOf, isSameJob } from './jobs/digest.ts';
import type { Executor, Job } from './jobs/job.ts';
import { lock } from './lock.ts';
import { findProblems } from './problems/find-problems.ts';
import { keyOf, openRun } from './results.ts';

export interface RunFlags extends ContestantFlags {
  readonly out: string;
  readonly timeout: number;
  readonly memory: number;
  readonly parallel: number;
  readonly queue?: string;
  readonly encoding?: string;
}

/** Runs each backend on each problem, unless the file has that result already. */
export async function run(args: readonly string[], flags: RunFlags, tell: (line: string) => void): Promise<void> {
  const problems = await findProblems(args, { encoding: flags.encoding, tell });
  const runners = await contestants(flags, !flags.queue);
  const limits = { seconds: flags.timeout, megabytes: flags.memory };
  lock(flags.out);
  const { header, done, append } = openRun(flags.out, limits);

  function* pending(): Generator<Job> {
    for (const problem of problems) {
      const digestFor = digestsOf(problem);
      for (const [backend, { setUp }] of runners) {
        const [key, digest] = [keyOf(problem.name, backend), digestFor(setUp)];
        if (!done.has(key)) yield { problem, backend, limits, digest };
        else if (!isSameJob(done.get(key), digest)) {
          throw new InputError(
            `${flags.out} has a result of ${backend} on ${problem.name}, but the problem or the backend's options have changed since. Give another --out.`,
          );
        }
      }
    }
  }
  const total = problems.length * runners.size;
  let finished = total;
  for (const _ of pending()) finished--;
  if (finished > 0)
    tell(
      `${flags.out} has ${finished} of the ${total} results already. Delete it, or give another --out, to start again.`,
    );

  const executor: Executor = flags.queue
    ? await (await import('./queue/queue-executor.ts')).queueExecutor(flags.queue, header.id, [...runners.keys()], tell)
    : {
        capacity: flags.parallel,
        execute: async (job, record) => record(await (runners.get(job.backend) as Contestant).run(job)),
        close: async () => {},
      };
  const bar = new SingleBar(
    { clearOnComplete: true, format: '{bar} {value}/{total} jobs, about {eta_formatted} left', etaBuffer: 100 },
    Presets.shades_classic,
  );
  bar.start(total, finished);
  const jobs = pending();
  const drain = async (): Promise<void> => {
    for (const job of jobs) {
      const { problem, backend, digest } = job;
      await executor.execute(job, (outcome) =>
        append({ problem: problem.name, backend, entailed: problem.entailed, digest, ...outcome }),
      );
      bar.increment();
    }
  };
  try {
    await Promise.all(Array.from({ length: executor.capacity }, drain));
  } finally {
    bar.stop();
    await executor.close();
  }
}

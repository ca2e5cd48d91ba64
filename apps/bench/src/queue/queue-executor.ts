import { createHash } from 'node:crypto';
import { Queue, QueueEvents } from 'bullmq';
import * as v from 'valibot';
import type { Executor, Job } from '../jobs/job.ts';
import { textsOf } from '../problems/load.ts';
import { keyOf, OUTCOME } from '../results.ts';
import { connect, queueOf } from './connection.ts';

/** Jobs hold their problems' texts, so only this many are in Redis at once. */
const WINDOW = 512;
const KEPT = { age: 7 * 24 * 3600 };
const PATIENCE_MILLISECONDS = 10_000;

/** A resumed run finds the jobs that it left behind, unless their problems have been edited since. */
export function jobIdOf(runId: string, { problem, backend, digest }: Job): string {
  return `job-${createHash('sha256')
    .update(`${runId}${keyOf(problem.name, backend)}${digest}`)
    .digest('hex')}`;
}

/** Hands jobs to workers. */
export async function queueExecutor(
  url: string,
  runId: string,
  backends: readonly string[],
  tell: (line: string) => void,
): Promise<Executor> {
  const connection = await connect(url);
  const lines = new Map(
    backends.map((name) => [
      name,
      { queue: new Queue(queueOf(name), { connection }), events: new QueueEvents(queueOf(name), { connection }) },
    ]),
  );
  const parts = [...lines.values()].flatMap(({ queue, events }) => [queue, events]);
  for (const part of parts) part.setMaxListeners(0);
  await Promise.all(parts.map((part) => part.waitUntilReady()));
  const hint = setTimeout(async () => {
    for (const [name, { queue }] of lines) {
      if ((await queue.getWorkersCount().catch(() => 1)) === 0)
        tell(`Waiting for a worker that has the backend ${name}.`);
    }
  }, PATIENCE_MILLISECONDS);

  return {
    capacity: WINDOW,
    async execute(job, record) {
      const { queue, events } = lines.get(job.backend) as { queue: Queue; events: QueueEvents };
      const jobId = jobIdOf(runId, job);
      const source = await textsOf(job.problem.source).catch((error: Error) => error);
      if (source instanceof Error) return record({ status: 'error', reason: source.message, seconds: 0 });
      const queued = await queue.add(
        'job',
        { ...job, problem: { ...job.problem, source } },
        { jobId, removeOnComplete: KEPT, removeOnFail: KEPT },
      );
      const outcome = await queued.waitUntilFinished(events).catch(async (error: Error) => {
        if (!(await queued.isFailed())) throw error;
        return { status: 'error', reason: error.message, seconds: 0 };
      });
      record(v.parse(OUTCOME, outcome));
      await queue.remove(jobId);
    },
    async close() {
      clearTimeout(hint);
      await Promise.all(parts.map((part) => part.close()));
      connection.disconnect();
    },
  };
}

import { createHash } from 'node:crypto';
import type { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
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
/** A server that restarts may have lost a job or the news of its end, so each is asked for again this often. */
const RECHECK_MILLISECONDS = 3000;
const RETRY_MILLISECONDS = 200;

/** A resumed run finds the jobs that it left behind, unless their problems have been edited since. */
export function jobIdOf(runId: string, { problem, backend, digest }: Job): string {
  return `job-${createHash('sha256')
    .update(`${runId}${keyOf(problem.name, backend)}${digest}`)
    .digest('hex')}`;
}

/** Queues the job unless it is there, and waits a while. It is rejected if the job has not ended by then. */
async function outcomeOf(queue: Queue, events: QueueEvents, jobId: string, data: Job): Promise<unknown> {
  const queued =
    (await queue.getJob(jobId)) ??
    (await queue.add('job', data, { jobId, removeOnComplete: KEPT, removeOnFail: KEPT }));
  return queued.waitUntilFinished(events, RECHECK_MILLISECONDS).catch(async (error: Error) => {
    if (!(await queued.isFailed())) throw error;
    return { status: 'error', reason: (await queue.getJob(jobId))?.failedReason ?? error.message, seconds: 0 };
  });
}

/** Hands jobs to workers. */
export async function queueExecutor(
  url: string,
  runId: string,
  backends: readonly string[],
  tell: (line: string) => void,
): Promise<Executor> {
  const connection = await connect(url, tell);
  const lines = new Map(
    backends.map((name) => [
      name,
      { queue: new Queue(queueOf(name), { connection }), events: new QueueEvents(queueOf(name), { connection }) },
    ]),
  );
  const parts = [...lines.values()].flatMap(({ queue, events }) => [queue, events]);
  for (const part of parts) {
    part.setMaxListeners(0);
    // The connection reports an outage once for all, and each job is looked after below.
    (part as EventEmitter).on('error', () => {});
  }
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
      const data = { ...job, problem: { ...job.problem, source } };
      for (;;) {
        const outcome = await outcomeOf(queue, events, jobId, data).catch(() => sleep(RETRY_MILLISECONDS));
        if (outcome === undefined) continue;
        record(v.parse(OUTCOME, outcome));
        // One that stays behind expires by itself.
        return void (await queue.remove(jobId).catch(() => {}));
      }
    },
    async close() {
      clearTimeout(hint);
      await Promise.all(parts.map((part) => part.close()));
      connection.disconnect();
    },
  };
}

import { Worker } from 'bullmq';
import pLimit from 'p-limit';
import * as v from 'valibot';
import type { Contestants } from '../jobs/contestants.ts';
import { connect, queueOf } from './connection.ts';

/** A job from the queue is data: texts and limits. It names no file to read and no code to run. */
const JOB = v.object({
  problem: v.object({
    name: v.string(),
    source: v.object({
      file: v.string(),
      text: v.string(),
      includes: v.optional(
        v.array(v.object({ from: v.string(), name: v.string(), file: v.string(), text: v.string() })),
      ),
    }),
    left: v.optional(v.array(v.string())),
    kind: v.optional(v.picklist(['craig', 'horn', 'access'])),
  }),
  limits: v.object({ seconds: v.number(), megabytes: v.pipe(v.number(), v.integer()) }),
});

/** The job of a worker that has died goes back to the queue within a few seconds, and at most this often. */
const RECOVERY = { lockDuration: 4000, stalledInterval: 2000, maxStalledCount: 5 };

/** Serves the queues of these backends, `parallel` jobs at a time, until the process is ended. */
export async function serve(
  url: string,
  contestants: Contestants,
  parallel: number,
  tell: (line: string) => void,
): Promise<never> {
  const connection = await connect(url, tell);
  const limit = pLimit(parallel);
  for (const [backend, { run }] of contestants) {
    const work = async (data: unknown): Promise<unknown> => {
      const job = { ...v.parse(JOB, data), backend };
      const label = `${backend} on ${JSON.stringify(job.problem.name)}`;
      tell(`${label}: started`);
      const outcome = await run(job);
      tell(`${label}: ${outcome.status}`);
      return outcome;
    };
    const worker = new Worker(queueOf(backend), ({ data }) => limit(work, data), {
      connection,
      concurrency: parallel,
      ...RECOVERY,
    });
    worker.on('error', (error) => connection.status === 'ready' && tell(`${backend}: ${error.message}`));
  }
  tell(`Serving ${[...contestants.keys()].join(', ')}.`);
  return new Promise(() => {});
}

import { existsSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { proxy, wrap } from 'comlink';
import type { Job } from '../pipeline/job.ts';
import type { Attempt, Definitions } from '../portfolio/attempt.ts';
import type { Lane } from '../search/lane.ts';
import type { Report } from '../search/report.ts';
import { endpointOf } from './endpoint.ts';
import { flattenClauses, unflattenReport } from './transport.ts';
import type { RemoteLane } from './worker.ts';

const DEFAULT_MEGABYTES = 2048;

/** Nothing where the worker's file is missing, as in a program that bundled this package without it. */
export function workerLanes(): ((job: Job, attempts: readonly Attempt[], steps: number) => Lane) | undefined {
  const file = new URL('./worker.js', import.meta.url);
  return existsSync(file) ? (job, attempts, steps) => workerLane(file, job, attempts, steps) : undefined;
}

function workerLane(file: URL, job: Job, attempts: readonly Attempt[], steps: number): Lane {
  const { megabytes = DEFAULT_MEGABYTES } = job.settings;
  const resourceLimits = { maxOldGenerationSizeMb: megabytes, maxYoungGenerationSizeMb: 48, stackSizeMb: 16 };
  const worker = new Worker(file, { resourceLimits, stdout: true, execArgv: [] });
  // Standard output holds the result alone, whatever a backend prints.
  worker.stdout.on('data', (chunk) => process.stderr.write(chunk));
  const remote = wrap<RemoteLane>(endpointOf(worker));

  let isDead = false;
  const backend = [...new Set(attempts.map(({ name }) => name))].join(', ');
  const lastWords = (reason: string): Report => {
    isDead = true;
    return { kind: 'failed', backend, reason, severity: 'warning' };
  };
  // A call to a thread that has died never settles, so each is raced against the thread's end.
  let resolve: (reason: string) => void;
  let reject: (error: unknown) => void;
  const end = new Promise<string>((...settle) => {
    [resolve, reject] = settle;
  });
  worker.on('error', (error: NodeJS.ErrnoException) => {
    resolve(
      error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? `ran out of memory at ${megabytes} MB` : `threw: ${error.message}`,
    );
  });
  worker.on('messageerror', (error) => resolve(`sent a message that cannot be read: ${error.message}`));
  worker.on('exit', (code) => resolve(`stopped without an answer, with exit code ${code}`));

  // An error in clausifying is the call's own, and no backend's.
  const clausesFor = async (definitions?: Definitions): Promise<string> => {
    try {
      return flattenClauses(job.problem(definitions).clauses);
    } catch (error) {
      reject(error);
      return new Promise(() => {});
    }
  };
  const started = remote.start(attempts, steps, job.limits.deadline, proxy(clausesFor));
  const next = async (accepted?: boolean): Promise<Report | string | undefined> => {
    try {
      await started;
      const report = await remote.next(accepted);
      return report && unflattenReport(report, (at) => job.problem(attempts[at].definitions).clauses);
    } catch (error) {
      return `threw: ${(error as Error).message}`;
    }
  };
  return {
    attempts,
    async next(accepted) {
      const report = isDead ? undefined : await Promise.race([next(accepted), end]);
      return typeof report === 'string' ? lastWords(report) : report;
    },
    stop: () => void worker.terminate(),
  };
}

/** The entry point of a worker thread. It runs one lane, and hands out its reports on demand. */
import { type MessagePort, parentPort } from 'node:worker_threads';
import type { Clause } from '@craigtab/tableau';
import { expose } from 'comlink';
import type { Attempt, Definitions } from '../portfolio/attempt.ts';
import { type Reports, runLane } from '../search/lane.ts';
import { endpointOf } from './endpoint.ts';
import { type FlatReport, flattenReport, unflattenClauses } from './transport.ts';

const received = new Map<Definitions | undefined, readonly Clause[]>();
let attempts: readonly Attempt[];
let reports: Reports;
/** After mere progress the lane does not wait to be asked, since the calling thread is busy with its own. */
let ahead: ReturnType<Reports['next']> | undefined;

const lane = {
  /** `fetchClauses` asks the calling thread, so each way to clausify is taken once, and only if it is needed. */
  start(
    given: readonly Attempt[],
    steps: number,
    deadline: number,
    fetchClauses: (definitions?: Definitions) => string | Promise<string>,
  ): void {
    attempts = given;
    reports = runLane(attempts, steps, {
      async clauses(definitions) {
        const clauses = received.get(definitions) ?? unflattenClauses(await fetchClauses(definitions));
        received.set(definitions, clauses);
        return clauses;
      },
      deadline,
      quietMilliseconds: 100,
      // The thread is terminated from outside, so nothing here needs to watch for the end.
      stop: new AbortController(),
      checkpoint: () => {},
    });
  },
  async next(accepted?: boolean): Promise<FlatReport | undefined> {
    const { value } = await (ahead ?? reports.next(accepted));
    ahead = value?.kind === 'progress' ? new Promise(setImmediate).then(() => reports.next()) : undefined;
    return value ? flattenReport(value, (at) => received.get(attempts[at].definitions) ?? []) : undefined;
  },
};

export type RemoteLane = typeof lane;

expose(lane, endpointOf(parentPort as MessagePort));

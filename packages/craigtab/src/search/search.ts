/** The first stage: runs the attempts, and hands on what they find. */
import type { Model } from '@craigtab/syntax';
import type { Tableau } from '@craigtab/tableau';
import { host } from '#host';
import { capabilitiesOf } from '../backends/registry.ts';
import type { Job } from '../pipeline/job.ts';
import type { Attempt } from '../portfolio/attempt.ts';
import { modelFinders } from '../portfolio/portfolio.ts';
import { evaluated } from './countermodel.ts';
import { failureOf } from './failure.ts';
import type { Lane } from './lane.ts';
import { deal, localLane, spreadLanes, suitsCallingThread } from './lanes.ts';
import { Race } from './race.ts';
import type { Report } from './report.ts';

/** A tableau as a backend gave it. The search stands still until the next one is asked for. */
export interface Found {
  readonly attempt: Attempt;
  readonly tableau: Tableau;
  /** Ends all other lanes, and gives the winner. */
  accept(): Attempt;
  /** Ends the attempt, and notes why. */
  reject(error: unknown): void;
}

/** F does not entail G. With a model that is certain and ends the search. Without, a proof may still overturn it. */
export interface Disproof {
  readonly backend: string;
  readonly model?: Model;
}

/** An easy problem is done before a worker would be of use. */
const HEAD_START_MILLISECONDS = 80;

export async function* search(job: Job, attempts: readonly Attempt[]): AsyncGenerator<Found | Disproof, void> {
  const searching = new Search(job, attempts);
  try {
    yield* searching.run();
  } finally {
    searching.race.close();
  }
}

class Search {
  readonly race: Race;
  /** All attempts begin on the calling thread, if they can. It keeps a share of them when the workers start. */
  readonly #handedOver = new Set<Attempt>();
  #workersDue = Number.POSITIVE_INFINITY;
  /** The first backend to say `satisfiable`, and the lanes that look for a model since. */
  #claim: { readonly backend: string; readonly finders: readonly Lane[] } | undefined;
  /** One of craigtab's own complete searches has ended without a proof, so waiting for one is in vain. */
  #isExhausted = false;
  #isProved = false;

  constructor(
    private readonly job: Job,
    private readonly attempts: readonly Attempt[],
  ) {
    this.race = new Race(job.limits.stop);
  }

  async *run(): AsyncGenerator<Found | Disproof, void> {
    const { job, race } = this;
    job.tally.enter('search');
    await this.#start();
    for (let next = await race.next(); next; next = await race.next()) {
      const { lane, report } = next;
      if (report?.kind === 'progress' && !this.#claim && performance.now() >= this.#workersDue) await this.#handOver();
      if (report) job.tally.add(lane, report);
      let accepted = false;
      if (report?.kind === 'tableau')
        accepted = yield* this.#offer(lane, lane.attempts[report.attempt], report.tableau);
      else if (report?.kind === 'satisfiable' && !this.#isProved)
        yield* this.#weigh(lane.attempts[report.attempt], report);
      if (this.#isExhausted && !this.#isProved && !this.#claim?.finders.some((each) => race.running.has(each))) return;
      race.resume(lane, accepted);
    }
  }

  async #start(): Promise<void> {
    const { job, attempts } = this;
    const { jobs, megabytes } = job.settings;
    // One worker would only hold a second copy of the problem, while the calling thread waits.
    const isAlone = megabytes === undefined && (jobs === 1 || attempts.length === 1);
    const needsNoWorker = attempts.every(({ turns, use }) => {
      const { keepsTime, isOwn } = capabilitiesOf(use);
      return turns !== undefined || keepsTime || (isOwn && isAlone);
    });
    if (!needsNoWorker && !suitsCallingThread(job, attempts))
      return this.race.add(await spreadLanes(job, attempts, job.settings.steps));
    if (!needsNoWorker) this.#workersDue = performance.now() + HEAD_START_MILLISECONDS;
    this.race.add([localLane(job, attempts, job.settings.steps, this.#handedOver)]);
  }

  /** Only a worker can be held to a limit on memory. */
  async #handOver(): Promise<void> {
    const { job, attempts } = this;
    const { jobs, steps, megabytes } = job.settings;
    this.#workersDue = Number.POSITIVE_INFINITY;
    const dealt = deal(attempts, jobs).slice(megabytes === undefined ? 1 : 0);
    if (dealt.length === 0 || !(await host.workers())) return;
    for (const some of dealt) this.race.add(await spreadLanes(job, some, steps, 1));
    for (const attempt of dealt.flat()) this.#handedOver.add(attempt);
  }

  *#offer(lane: Lane, attempt: Attempt, tableau: Tableau): Generator<Found, boolean> {
    let isRejected = false;
    yield {
      attempt,
      tableau,
      accept: () => {
        [this.#isProved, this.#workersDue] = [true, Number.POSITIVE_INFINITY];
        this.race.stopAll(lane);
        return attempt;
      },
      reject: (error) => {
        this.job.limits.checkpoint();
        this.job.tally.fail(failureOf(attempt, error));
        isRejected = true;
      },
    };
    this.job.tally.enter('search');
    return !isRejected;
  }

  async *#weigh(
    attempt: Attempt,
    { model: offered, isComplete }: Report & { kind: 'satisfiable' },
  ): AsyncGenerator<Disproof> {
    const { job, race } = this;
    const { isOwn, findsModels } = capabilitiesOf(attempt.use);
    const giveUp = (reason: string): void => job.tally.fail({ backend: attempt.name, reason, severity: 'ordinary' });
    if (!job.settings.disproves) {
      if (isOwn) race.stopAll();
      return giveUp('found no proof');
    }
    const backend = (findsModels && this.#claim?.backend) || attempt.name;
    try {
      const model = offered && (await evaluated(offered, job));
      if (model) race.stopAll();
      if (model) return yield { backend, model };
    } catch (error) {
      job.limits.checkpoint();
      return job.tally.fail(failureOf(attempt, error));
    }
    if (isComplete) yield { backend };
    else giveUp('says "satisfiable", but has no model and does not declare its search complete');
    this.#isExhausted ||= isComplete && isOwn === true;
    if (this.#claim) return;
    const finders = findsModels || job.hasTheory ? [] : modelFinders();
    const steps = Number.POSITIVE_INFINITY;
    this.#claim = {
      backend,
      finders: suitsCallingThread(job, finders)
        ? [localLane(job, finders, steps)]
        : await spreadLanes(job, finders, steps),
    };
    job.tally.doing = 'countermodel';
    race.add(this.#claim.finders);
  }
}

import type { Progress, SearchOptions } from '../options.ts';
import type { Stage, Statistics, Undecided } from '../results.ts';
import type { Failure, Report } from '../search/report.ts';

const PROGRESS_MILLISECONDS = 100;

/** The bookkeeping of one call: the time in each stage, the inferences, the progress and the failed attempts. */
export class Tally {
  doing: Progress['stage'] = 'search';
  readonly #started = performance.now();
  readonly #inferences = new Map<object, number>();
  readonly #seconds: Partial<Record<Stage, number>> = {};
  #failures: Failure[] = [];
  #stage: Stage | undefined;
  #since = performance.now();
  #lastProgress = performance.now();

  constructor(private readonly options: SearchOptions) {}

  enter(stage: Stage | undefined): void {
    const now = performance.now();
    if (this.#stage) this.#seconds[this.#stage] = (this.#seconds[this.#stage] ?? 0) + (now - this.#since) / 1000;
    [this.#stage, this.#since] = [stage, now];
    if (stage === 'minimize') this.doing = stage;
  }

  /** Counts the work for another stage than the present one. */
  aside<Result>(stage: Stage, work: () => Result): Result {
    const present = this.#stage;
    this.enter(stage);
    try {
      return work();
    } finally {
      this.enter(present);
    }
  }

  add(lane: object, report: Report): void {
    if (report.inferences !== undefined) this.#inferences.set(lane, report.inferences);
    if (report.kind === 'failed') this.fail(report);
    this.showProgress();
  }

  fail(failure: Failure): void {
    this.#failures.push(failure);
  }

  warn(message: string): void {
    this.options.onWarning?.({ message });
  }

  showProgress(): void {
    if (performance.now() - this.#lastProgress < PROGRESS_MILLISECONDS) return;
    this.#lastProgress = performance.now();
    const seconds = (this.#lastProgress - this.#started) / 1000;
    this.options.onProgress?.({ stage: this.doing, inferences: this.#statistics().inferences, seconds });
  }

  /** The statistics for a result. The failures that no longer matter become warnings, and are forgotten. */
  conclude(): Statistics {
    const messages = new Set(this.#failures.filter(({ severity }) => severity !== 'ordinary').map(sentence));
    this.#failures = [];
    for (const message of messages) this.warn(message);
    return this.#statistics();
  }

  /** The result when every attempt has ended. Throws if one of craigtab's own was at fault. */
  exhausted(): Undecided {
    const fault = this.#failures.find(({ severity }) => severity === 'fault');
    if (fault) throw new Error(sentence(fault));
    // A backend's last attempt is its most thorough one, so that reason is the one to give.
    const reasons = new Map(this.#failures.map((failure) => [failure.backend, sentence(failure)]));
    const failed = this.#failures.some(({ severity }) => severity === 'warning');
    return {
      status: 'gave-up',
      reason: [...reasons.values()].join(' '),
      ...(failed && { failed }),
      statistics: this.#statistics(),
    };
  }

  #statistics(): Statistics {
    this.enter(this.#stage);
    return {
      seconds: { ...this.#seconds },
      inferences: [...this.#inferences.values()].reduce((sum, count) => sum + count, 0),
    };
  }
}

function sentence({ backend, reason, severity }: Failure): string {
  return `The backend ${backend} ${severity === 'ordinary' ? 'gave up: ' : ''}${reason.replace(/\.$/, '')}.`;
}

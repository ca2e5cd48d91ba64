import type { Entailment, Formula } from '@craigtab/syntax';
import type { SearchOptions } from '../options.ts';
import type { Disproved, Proved, Statistics, Undecided } from '../results.ts';
import type { Lane, Report } from './report.ts';

export type Answer = (Proved & { readonly interpolant?: Formula }) | Disproved;

const PROGRESS_MILLISECONDS = 100;

/** Puts the reports of all lanes together into results. */
export class Tally {
  clausifySeconds = 0;
  readonly #started = performance.now();
  readonly #inferences = new Map<Lane, number>();
  readonly #failures: Extract<Report, { kind: 'failed' }>[] = [];
  #seconds: Statistics['seconds'] = {};
  #answer: Extract<Report, { kind: 'proved' | 'disproved' }> | undefined;
  #lastProgress = performance.now();

  constructor(private readonly options: SearchOptions) {}

  add(lane: Lane, report: Report): void {
    if (report.statistics) {
      this.#inferences.set(lane, report.statistics.inferences);
      this.#seconds = report.statistics.seconds;
    }
    if (report.kind === 'proved' || report.kind === 'disproved') this.#answer = report;
    else if (report.kind === 'failed') this.#failures.push(report);
    else if (report.kind === 'smaller' && this.#answer?.kind === 'proved') {
      this.#answer = { ...this.#answer, interpolant: report.interpolant };
    } else if (report.kind === 'progress' && performance.now() - this.#lastProgress >= PROGRESS_MILLISECONDS) {
      this.#lastProgress = performance.now();
      const seconds = (this.#lastProgress - this.#started) / 1000;
      this.options.onProgress?.({ stage: report.stage, inferences: this.#statistics().inferences, seconds });
    }
  }

  /** The best answer so far, which is then forgotten. */
  takeAnswer(entailment: Entailment): Answer | undefined {
    const answer = this.#answer;
    if (!answer) return undefined;
    this.#answer = undefined;
    this.#warn();
    const [{ backend }, statistics] = [answer, this.#statistics()];
    if (answer.kind === 'disproved') return { status: 'disproved', backend, model: answer.model, statistics };
    let proof: ReturnType<typeof answer.proof> | undefined;
    const read = (): ReturnType<typeof answer.proof> => {
      proof ??= answer.proof();
      return proof;
    };
    return {
      status: 'proved',
      ...(answer.interpolant && { interpolant: answer.interpolant }),
      backend,
      entailment,
      statistics,
      get clauses() {
        return read().clauses;
      },
      get tableau() {
        return read().tableau;
      },
    };
  }

  /** The result when a limit has ended the work. */
  stopped(status: Undecided['status'], reason: string): Undecided {
    this.#warn();
    return { status, reason, statistics: this.#statistics() };
  }

  /** The result when every attempt has ended. Throws if one of craigtab's own was at fault. */
  exhausted(): Undecided {
    const fault = this.#failures.find(({ severity }) => severity === 'fault');
    if (fault) throw new Error(sentence(fault));
    // A backend's last attempt is its most thorough one, so that reason is the one to give.
    const reasons = new Map(this.#failures.map((failure) => [failure.backend, sentence(failure)]));
    return { status: 'gave-up', reason: [...reasons.values()].join(' '), statistics: this.#statistics() };
  }

  /** Forgets the failures of a lane that will be run again. */
  restart(): void {
    this.#failures.length = 0;
  }

  #warn(): void {
    for (const failure of this.#failures.splice(0)) {
      if (failure.severity !== 'ordinary') this.options.onWarning?.({ message: sentence(failure) });
    }
  }

  #statistics(): Statistics {
    const inferences = [...this.#inferences.values()].reduce((sum, count) => sum + count, 0);
    return {
      seconds: { ...this.#seconds, clausify: this.clausifySeconds + (this.#seconds.clausify ?? 0) },
      inferences,
    };
  }
}

function sentence({ backend, reason, severity }: Extract<Report, { kind: 'failed' }>): string {
  return `The backend ${backend} ${severity === 'ordinary' ? 'gave up: ' : ''}${reason.replace(/\.$/, '')}.`;
}

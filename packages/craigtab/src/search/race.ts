import type { Stop } from '../stop.ts';
import type { Lane } from './lane.ts';
import type { Report } from './report.ts';

type Arrival = { readonly lane: Lane } & ({ readonly report: Report | undefined } | { readonly error: unknown });

/** Lanes that run at once. Each stands still after a report until it is told to go on. */
export class Race {
  readonly running = new Set<Lane>();
  readonly #arrived: Arrival[] = [];
  #wake = (): void => {};
  readonly #abort = (): void => this.stopAll();

  /** At the `end`, all lanes are stopped and `next` throws its reason. */
  constructor(private readonly end: Stop) {
    end.listeners.add(this.#abort);
  }

  add(lanes: readonly Lane[]): void {
    for (const lane of lanes) {
      this.running.add(lane);
      this.resume(lane);
    }
  }

  resume(lane: Lane, accepted?: boolean): void {
    if (!this.running.has(lane)) return;
    const arrive = (arrival: Arrival): void => {
      this.#arrived.push(arrival);
      this.#wake();
    };
    lane.next(accepted).then(
      (report) => arrive({ lane, report }),
      (error) => arrive({ lane, error }),
    );
  }

  /** The next report, or a lane that has ended. Nothing once no lane runs. */
  async next(): Promise<{ lane: Lane; report: Report | undefined } | undefined> {
    for (;;) {
      this.end.throwIfAborted();
      if (this.running.size === 0) return undefined;
      const arrival = this.#arrived.shift();
      if (!arrival) {
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      } else if (this.running.has(arrival.lane)) {
        if ('error' in arrival) throw arrival.error;
        if (!arrival.report) this.stop(arrival.lane);
        return arrival;
      }
    }
  }

  stop(lane: Lane): void {
    if (this.running.delete(lane)) lane.stop();
  }

  stopAll(but?: Lane): void {
    for (const lane of this.running) if (lane !== but) this.stop(lane);
    this.#wake();
  }

  close(): void {
    this.end.listeners.delete(this.#abort);
    this.stopAll();
  }
}

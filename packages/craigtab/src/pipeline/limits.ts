import type { Checkpoint } from '@craigtab/syntax';
import { host } from '#host';
import type { SearchOptions } from '../options.ts';
import { outOfTime, secondsOf } from '../share-time.ts';
import { Stop } from '../stop.ts';

const LONGEST_TIMER = 2 ** 31 - 1;

/** The time limit and the caller's signal, as one stop for waiting and one checkpoint for synchronous work. */
export class Limits {
  readonly deadline: number;
  readonly stop = new Stop();
  readonly #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #outer: AbortSignal | undefined;
  readonly #forward = (): void => this.stop.abort(this.#outer?.reason);
  readonly #expire = (): void => this.stop.abort(outOfTime());

  constructor(options: SearchOptions) {
    const seconds = secondsOf(options);
    options.signal?.throwIfAborted();
    this.deadline = Date.now() + 1000 * seconds;
    if (1000 * seconds < LONGEST_TIMER) this.#timer = setTimeout(this.#expire, 1000 * seconds);
    this.#outer = options.signal;
    this.#outer?.addEventListener('abort', this.#forward);
  }

  readonly checkpoint: Checkpoint = () => {
    if (Date.now() >= this.deadline) this.#expire();
    this.stop.throwIfAborted();
    host.checkHeap();
  };

  release(): void {
    clearTimeout(this.#timer);
    this.#outer?.removeEventListener('abort', this.#forward);
  }
}

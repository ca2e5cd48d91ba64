import type { Checkpoint } from '@craigtab/syntax';
import { host } from '#host';
import type { SearchOptions } from '../options.ts';
import { outOfTime, shareTime } from '../share-time.ts';

const LONGEST_TIMER = 2 ** 31 - 1;

/** The time limit and the caller's signal, as one signal for waiting and one checkpoint for synchronous work. */
export class Limits {
  readonly deadline: number;
  readonly #controller = new AbortController();
  readonly #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #outer: AbortSignal | undefined;
  readonly #forward = (): void => this.#controller.abort(this.#outer?.reason);
  readonly #expire = (): void => this.#controller.abort(outOfTime());

  constructor(options: SearchOptions) {
    const seconds = shareTime(options).options().timeout;
    options.signal?.throwIfAborted();
    this.deadline = Date.now() + 1000 * seconds;
    if (1000 * seconds < LONGEST_TIMER) this.#timer = setTimeout(this.#expire, 1000 * seconds);
    this.#outer = options.signal;
    this.#outer?.addEventListener('abort', this.#forward);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  readonly checkpoint: Checkpoint = () => {
    if (Date.now() >= this.deadline) this.#expire();
    this.signal.throwIfAborted();
    host.checkHeap();
  };

  release(): void {
    clearTimeout(this.#timer);
    this.#outer?.removeEventListener('abort', this.#forward);
  }
}

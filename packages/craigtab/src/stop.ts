import type { Budget } from '@craigtab/tableau';

/** What an `AbortController` does. Making a real one costs more than a small query, so that waits until its signal is asked for. */
export class Stop {
  /** Set once, and never to nothing. */
  reason: unknown;
  readonly listeners = new Set<() => void>();
  #controller: AbortController | undefined;

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.reason !== undefined) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  abort(reason: unknown): void {
    if (this.reason !== undefined) return;
    this.reason = reason;
    this.#controller?.abort(reason);
    for (const listener of this.listeners) listener();
  }

  throwIfAborted(): void {
    if (this.reason !== undefined) throw this.reason;
  }
}

/** A budget whose signal is made only if the backend asks for it. */
export const budgetOf = (stop: Pick<Stop, 'signal'>, deadline: number): Budget => ({
  get signal() {
    return stop.signal;
  },
  seconds: (deadline - Date.now()) / 1000,
});

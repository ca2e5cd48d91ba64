import { type Checkpoint, InputError, LimitError } from '@craigtab/syntax';
import { host } from '#host';
import type { SearchOptions } from './options.ts';

const DEFAULT_SECONDS = 30;

/** One time limit for a task of several steps. */
export interface SharedTime<Options extends SearchOptions = SearchOptions> {
  /** For work outside a search, such as reading. It throws a `LimitError` when time or memory runs out, or the signal's reason. */
  readonly checkpoint: Checkpoint;
  /** The options for the next call, with the time that is left. */
  options(): Options & { readonly timeout: number };
}

/** Starts the clock on the time limit of the options, of which some seconds may be `spent` already. */
export function shareTime<Options extends SearchOptions>(options: Options, spent = 0): SharedTime<Options> {
  const deadline = Date.now() + 1000 * (secondsOf(options) - spent);
  return {
    checkpoint() {
      options.signal?.throwIfAborted();
      if (Date.now() >= deadline) throw outOfTime();
      host.checkHeap();
    },
    options: () => ({ ...options, timeout: Math.max(0, deadline - Date.now()) / 1000 }),
  };
}

export function secondsOf({ timeout, config }: SearchOptions): number {
  const seconds = timeout ?? config?.timeout ?? DEFAULT_SECONDS;
  if (typeof seconds !== 'number' || !(seconds >= 0))
    throw new InputError(`The timeout must be a number of seconds, not ${seconds}.`);
  return seconds;
}

export const outOfTime = (): LimitError => new LimitError('The time limit was reached.', 'time');

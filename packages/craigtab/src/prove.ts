import type { Input, ProveOptions } from './options.ts';
import { solveOnce } from './pipeline/solve.ts';
import type { ProveResult } from './results.ts';

/** Decides whether F entails G, with a checked tableau if it does. Bad input is an `InputError`. */
export function prove(input: Input, options: ProveOptions = {}): Promise<ProveResult> {
  return solveOnce(input, {}, options);
}

import type { Input, InterpolateOptions } from './options.ts';
import { solveOnce } from './pipeline/solve.ts';
import type { InterpolateResult } from './results.ts';

/**
 * Finds an H with F ⊨ H ⊨ G in the vocabulary that F and G share. If time runs out while H is being made smaller, the
 * best so far is the result. Bad input is an `InputError`.
 */
export function interpolate(input: Input, options: InterpolateOptions = {}): Promise<InterpolateResult> {
  return solveOnce(input, { kind: options.kind ?? 'craig' }, options) as Promise<InterpolateResult>;
}

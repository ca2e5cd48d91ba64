import type { Problem } from '@craigtab/syntax';
import type { DefineOptions, DefineResult } from './define-types.ts';

/** Finds an explicit definition that follows from a theory and uses only some predicates. Bad input is an `InputError`. */
export async function define(theory: string | Problem, options: DefineOptions): Promise<DefineResult> {
  return (await import('./find-definition.ts')).findDefinition(theory, options);
}

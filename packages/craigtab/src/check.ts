import { type Formula, type Model, not, type Statement } from '@craigtab/syntax';
import { entailmentFrom } from './input.ts';
import { kindNamed } from './kinds/kind.ts';
import type { Input, KindName, SearchOptions } from './options.ts';
import { prove } from './prove.ts';
import { shareTime } from './share-time.ts';

/** The options of `check`. */
export interface CheckOptions extends SearchOptions {
  readonly left?: readonly string[];
  readonly kind?: KindName;
}

/** The result of `check`. A model, where there is one, shows the entailment that fails. */
export type CheckResult =
  | { readonly status: 'valid' }
  | { readonly status: 'invalid'; readonly reason: string; readonly model?: Model }
  | { readonly status: 'timeout' | 'gave-up'; readonly reason: string };

/** Whether a formula is an interpolant of its kind: checks the syntactic conditions, and proves F ⊨ H and H ⊨ G. */
export async function check(input: Input, interpolant: Formula, options: CheckOptions = {}): Promise<CheckResult> {
  const time = shareTime(options);
  const kind = await kindNamed(options.kind ?? 'craig');
  const entailment = await entailmentFrom(input, options);
  const fault = kind.fault(interpolant, entailment);
  if (fault) return { status: 'invalid', reason: fault };

  const asserted: Statement = { name: 'interpolant', role: 'axiom', formula: interpolant };
  const denied: Statement = { name: 'interpolant', role: 'negated_conjecture', formula: not(interpolant) };
  const links = [
    { from: 'F', to: 'H', sides: { ...entailment, right: [denied] } },
    { from: 'H', to: 'G', sides: { ...entailment, left: [asserted] } },
  ];
  let undecided: CheckResult | undefined;
  for (const { from, to, sides } of links) {
    const result = await prove(sides, time.options());
    if (result.status === 'disproved')
      return { status: 'invalid', reason: `${from} does not entail ${to}.`, model: result.model };
    if (result.status === 'proved') continue;
    undecided ??= { status: result.status, reason: `It is open whether ${from} entails ${to}. ${result.reason}` };
  }
  return undecided ?? { status: 'valid' };
}

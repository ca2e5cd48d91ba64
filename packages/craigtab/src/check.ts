import { faultOf } from '@craigtab/certify';
import { type Entailment, type Formula, type Model, not, type Statement } from '@craigtab/syntax';
import { entailmentFrom } from './input.ts';
import type { Input, KindName, SearchOptions } from './options.ts';
import { knownKind } from './pipeline/settings.ts';
import { prove } from './prove.ts';
import { shareTime } from './share-time.ts';

/** The options of `check`. */
export interface CheckOptions extends SearchOptions {
  readonly left?: readonly string[];
  readonly kind?: KindName;
}

/** The result of `check`. A model, where there is one, shows the entailment that fails; without one `certified` is false. */
export type CheckResult =
  | { readonly status: 'valid' }
  | { readonly status: 'invalid'; readonly reason: string; readonly model?: Model; readonly certified?: boolean }
  | { readonly status: 'timeout' | 'gave-up'; readonly reason: string };

/** Whether a formula is an interpolant of its kind: checks the syntactic conditions, and proves F ⊨ H and H ⊨ G. */
export async function check(input: Input, interpolant: Formula, options: CheckOptions = {}): Promise<CheckResult> {
  const time = shareTime(options);
  const kind = knownKind(options.kind);
  const entailment = await entailmentFrom(input, options);
  const fault = faultOf(interpolant, kind, entailment);
  if (fault) return { status: 'invalid', reason: fault };

  const [first, second] = halvesOf(entailment, interpolant);
  const links = [
    { from: 'F', to: 'H', sides: first },
    { from: 'H', to: 'G', sides: second },
  ];
  let undecided: CheckResult | undefined;
  for (const { from, to, sides } of links) {
    const result = await prove(sides, time.options());
    if (result.status === 'disproved')
      return {
        status: 'invalid',
        reason: `${from} does not entail ${to}.`,
        model: result.model,
        certified: result.certified,
      };
    if (result.status === 'proved') continue;
    undecided ??= { status: result.status, reason: `It is open whether ${from} entails ${to}. ${result.reason}` };
  }
  return undecided ?? { status: 'valid' };
}

/** F ⊨ H and H ⊨ G. */
export function halvesOf(entailment: Entailment, interpolant: Formula): [Entailment, Entailment] {
  const asserted: Statement = { name: 'interpolant', role: 'axiom', formula: interpolant };
  const denied: Statement = { name: 'interpolant', role: 'negated_conjecture', formula: not(interpolant) };
  return [
    { ...entailment, right: [denied] },
    { ...entailment, left: [asserted] },
  ];
}

import { clausified } from '@craigtab/certify';
import type { Checkpoint } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import { entailmentFrom } from './input.ts';
import type { Input, KindName } from './options.ts';
import { knownKind } from './pipeline/settings.ts';

/** The clauses that a proof for the option `tableau` must use. They depend on the kind of interpolant. */
export async function clausify(
  input: Input,
  options: { left?: readonly string[]; kind?: KindName; checkpoint?: Checkpoint } = {},
): Promise<readonly Clause[]> {
  const { checkpoint } = options;
  const kind = knownKind(options.kind);
  return clausified(await entailmentFrom(input, options, checkpoint), { kind }, { checkpoint }).clauses;
}

/**
 * The search for a definition. For a theory like those of databases the chase comes first: it is quick, and what it finds
 * is relativized. Craig-Lyndon interpolation decides the rest, and it alone can show that there is no definition.
 */
import { type DefinitionEncoding, encodeDefinition } from '@craigtab/reformulate';
import { type Formula, LimitError, type Problem } from '@craigtab/syntax';
import { interpolate } from '../interpolate.ts';
import { parse } from '../parse.ts';
import type { Interpolated } from '../results.ts';
import { type SharedTime, shareTime } from '../share-time.ts';
import { chaseFor, chaseInterpolants } from './chase-interpolants.ts';
import type { Defined, DefineOptions, DefineResult } from './define.ts';

const CHASE_TURNS = 60;
/** All accesses cost the same here, so comparing gains less than it does for plans. */
const COMPARING_SHARE = 0.3;
/** For a relativized definition with more atoms, interpolation gets some turns to find a smaller one. */
const SMALL = 8;
const TURNS_FOR_SMALLER = 100;

export async function findDefinition(input: string | Problem, options: DefineOptions): Promise<DefineResult> {
  const time = shareTime(options);
  const theory = typeof input === 'string' ? await parse(input, { loneFormula: 'axiom' }) : input;
  if (typeof input === 'string') for (const warning of theory.warnings ?? []) options.onWarning?.(warning);
  const conjecture = theory.statements.find(({ role }) => role === 'conjecture');
  const isLone = theory.statements.length === 1;
  if (conjecture && !isLone) {
    options.onWarning?.({
      message: 'A conjecture is no part of the theory, and is left out.',
      location: conjecture.location,
    });
  }
  // The readers take a text of one formula for a conjecture.
  const statements = isLone ? [{ ...theory.statements[0], role: 'axiom' as const }] : theory.statements;
  const encoding = encodeDefinition({ statements }, options);

  const chased = options.prover ? undefined : await byChase(encoding, time);
  if (chased && (chased.definiens.size <= SMALL || options.effort === 0)) return chased;
  const result = await interpolate(encoding.entailment, {
    ...time.options(),
    ...(chased && { steps: TURNS_FOR_SMALLER }),
  });
  if (result.status === 'proved') {
    const found = defined(result, encoding.decode(result.interpolant), encoding);
    if (!chased) return found;
    return found.definiens.size < chased.definiens.size ? { ...found, toPlan: chased.toPlan } : chased;
  }
  if (chased || result.status !== 'disproved') return chased ?? (result as DefineResult);
  const { model, ...rest } = result;
  return { ...rest, target: encoding.target, variables: encoding.variables, ...(model && encoding.split(model)) };
}

async function byChase(encoding: DefinitionEncoding, time: SharedTime<DefineOptions>): Promise<Defined | undefined> {
  const relational = encoding.relational(time.checkpoint);
  if (!relational) return undefined;
  const options = time.options();
  const backend = chaseFor(relational, COMPARING_SHARE * (options.effort ?? 1), { turns: CHASE_TURNS });
  const found = await chaseInterpolants(relational, backend, options);
  if (found.status !== 'proved') return undefined;
  try {
    return found.all
      .map((from) =>
        defined(from, relational.definiens(from.interpolant), encoding, () => relational.decode(from.interpolant)),
      )
      .reduce((best, other) => (other.definiens.size < best.definiens.size ? other : best));
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function defined(
  from: Interpolated,
  definiens: Formula,
  { target, variables, definition, asPlan }: DefinitionEncoding,
  toPlan = () => asPlan(definiens),
): Defined {
  return { ...from, target, variables, definiens, definition: definition(definiens), toPlan };
}

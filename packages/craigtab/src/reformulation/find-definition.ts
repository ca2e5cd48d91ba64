/**
 * The search for a definition. For a theory like those of databases the chase comes first: it is quick, and what it finds
 * is relativized. Craig-Lyndon interpolation decides the rest, and it alone can show that there is no definition.
 */

import { faultOf } from '@craigtab/certify';
import { type DefinitionEncoding, encodeDefinition } from '@craigtab/reformulate';
import { entailmentOf, type Formula, LimitError, type Problem } from '@craigtab/syntax';
import { halvesOf } from '../check.ts';
import { interpolate } from '../interpolate.ts';
import { parse } from '../parse.ts';
import type { Interpolated } from '../results.ts';
import { type SharedTime, shareTime } from '../share-time.ts';
import { accessInterpolants, chaseFor, simplest } from './access-interpolants.ts';
import { asEquation } from './as-equation.ts';
import type { Defined, DefineOptions, DefineResult } from './define-types.ts';
import { provesAll } from './proves-all.ts';

const CHASE_TURNS = 60;
/** All accesses cost the same here, so comparing gains less than it does for plans. */
const COMPARING_SHARE = 0.3;
/** For a relativized definition with more atoms, interpolation gets some turns to find a smaller one. */
const SMALL = 8;
const TURNS_FOR_SMALLER = 100;
const CERTIFYING_TURNS = 400;
/** The turns to look for a contradiction in the theory. A definition without an atom is a sign of one. */
const CONTRADICTION_TURNS = { usually: 4, suspected: 200 };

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
  const asserted = entailmentOf(
    { name: theory.name, statements: statements.filter(({ role }) => role !== 'conjecture') },
    [],
  );
  const result = await search(
    encodeDefinition({ statements: [...asserted.right, ...asserted.background] }, options),
    time,
  );
  if (result.status === 'proved' && options.onWarning) {
    const steps = CONTRADICTION_TURNS[result.definiens.size === 0 ? 'suspected' : 'usually'];
    if (await provesAll([asserted], time, steps))
      options.onWarning({ message: 'The theory is contradictory, so every formula is a definition.' });
  }
  return result;
}

async function search(encoding: DefinitionEncoding, time: SharedTime<DefineOptions>): Promise<DefineResult> {
  const options = time.options();
  const chased = options.prover ? undefined : await byChase(encoding, time);
  if (chased && (chased.definiens.size <= SMALL || options.effort === 0)) return chased;
  const result = await interpolate(encoding.entailment, {
    ...time.options(),
    ...(chased && { steps: TURNS_FOR_SMALLER }),
  });
  if (result.status === 'proved') {
    const found = defined(result, encoding.decode(result.interpolant), encoding);
    const equation = options.target !== undefined && asEquation(found.target, found.definiens);
    if (!chased) return equation ? { ...found, definition: equation } : found;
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
  const prover = await chaseFor(relational, COMPARING_SHARE * (options.effort ?? 1), { turns: CHASE_TURNS });
  const found = await accessInterpolants(relational, { ...options, prover }, { disproves: false });
  if (found.status !== 'proved') return undefined;
  try {
    const smallest = found.all
      .map((from) =>
        defined(from, relational.definiens(simplest(from)), encoding, () => relational.decode(simplest(from))),
      )
      .reduce((best, other) => (other.definiens.size < best.definiens.size ? other : best));
    const interpolant = encoding.encode(smallest.definiens);
    if (faultOf(interpolant, 'craig', encoding.entailment)) return undefined;
    return (await provesAll(halvesOf(encoding.entailment, interpolant), time, CERTIFYING_TURNS)) ? smallest : undefined;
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

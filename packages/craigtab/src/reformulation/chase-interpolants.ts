import { type ChaseOptions, chase } from '@craigtab/prover-chase';
import type { PlanEncoding } from '@craigtab/reformulate';
import type { Backend, SearchEnd } from '@craigtab/tableau';
import type { SearchOptions } from '../options.ts';
import { solve } from '../pipeline/solve.ts';
import type { Disproved, Interpolated, InterpolateResult, Undecided } from '../results.ts';

/** The interpolants of all tableaux that were found, of which there is at least one, or else why there is none. */
export type Found = { readonly status: 'proved'; readonly all: readonly Interpolated[] } | Disproved | Undecided;

/** The turns for comparing plans at an effort of 1. */
const COMPARING_TURNS = 10;

export function chaseFor({ costs, equivalence }: PlanEncoding, effort: number, options: ChaseOptions): Backend {
  return chase({ costs, equivalence, comparingTurns: effort * COMPARING_TURNS, ...options });
}

/** Access interpolants from up to `most` tableaux of the options' provers. */
export async function accessInterpolants(
  { entailment }: PlanEncoding,
  options: SearchOptions,
  most: number,
): Promise<Found> {
  const all: Interpolated[] = [];
  for await (const found of solve(entailment, 'access', { ...options, effort: 0 }, 'each')) {
    const result = found as InterpolateResult;
    if (result.status !== 'proved') return result;
    if (all.push(result) >= most) break;
  }
  return { status: 'proved', all };
}

/**
 * The same with the chase alone. A chase that ends open has searched completely, so its model is taken as it is: the
 * pipeline would evaluate it by trying all values for each variable, which a relation with fifty columns rules out.
 */
export async function chaseInterpolants(
  encoding: PlanEncoding,
  backend: Backend,
  options: SearchOptions,
): Promise<Found> {
  const ends: SearchEnd[] = [];
  const prover: Backend = {
    name: backend.name,
    async *search(clauses, budget) {
      ends.push(yield* backend.search(clauses, budget));
      return ends[0].status === 'gave-up' ? ends[0] : { status: 'gave-up', reason: 'found a model' };
    },
  };
  const found = await accessInterpolants(encoding, { ...options, prover }, Number.POSITIVE_INFINITY);
  if (found.status === 'proved' || ends[0]?.status !== 'satisfiable') return found;
  return { status: 'disproved', backend: backend.name, model: ends[0].model, statistics: found.statistics };
}

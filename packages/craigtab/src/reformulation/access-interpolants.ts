import { improveAccess } from '@craigtab/improve';
import type { ChaseOptions } from '@craigtab/prover-chase';
import type { PlanEncoding } from '@craigtab/reformulate';
import type { Formula } from '@craigtab/syntax';
import type { Backend } from '@craigtab/tableau';
import { ASSISTANTS } from '../backends/registry.ts';
import type { SearchOptions } from '../options.ts';
import { solve } from '../pipeline/solve.ts';
import type { Disproved, Interpolated, InterpolateResult, Undecided } from '../results.ts';

/** The interpolants of all tableaux that were found, of which there is at least one, or else why there is none. */
export type Found = { readonly status: 'proved'; readonly all: readonly Interpolated[] } | Disproved | Undecided;

/** The turns for comparing plans at an effort of 1. */
const COMPARING_TURNS = 10;

export function chaseFor(
  { costs, equivalence }: PlanEncoding,
  effort: number,
  options: ChaseOptions,
): Promise<Backend> {
  return ASSISTANTS.relativized({ costs, equivalence, comparingTurns: effort * COMPARING_TURNS, ...options });
}

/** Access interpolants from up to `most` tableaux of the options' provers, just as they are extracted. */
export async function accessInterpolants(
  { entailment }: PlanEncoding,
  options: SearchOptions,
  { most = Number.POSITIVE_INFINITY, disproves = true },
): Promise<Found> {
  const all: Interpolated[] = [];
  for await (const found of solve(entailment, { kind: 'access', each: true, improves: false, disproves }, options)) {
    const result = found as InterpolateResult;
    if (result.status !== 'proved') return result;
    if (all.push(result) >= most) break;
  }
  return { status: 'proved', all };
}

/** The interpolant simplified. It is what is made of this that gets certified. */
export function simplest(result: Interpolated): Formula {
  const [first] = improveAccess(result.interpolant, result, {});
  return first?.formula ?? result.interpolant;
}

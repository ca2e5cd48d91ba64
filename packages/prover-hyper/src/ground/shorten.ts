import { type Meter, type Pausable, within } from '../meter.ts';
import { GroundSearch } from './ground-search.ts';
import type { Refutation } from './instance.ts';
import { type Proof, unfold } from './unfold.ts';

const MOST_ROUNDS = 4;

/**
 * A short proof from a refutation. The search that found it took its cases before it knew which instances matter, so
 * it is run again on those alone, for as long as the proof shrinks and the work stays in proportion.
 */
export function* shortened(
  refutation: Refutation,
  sizes: readonly number[],
  limit: number,
  meter: Meter,
): Pausable<Proof | undefined> {
  let best = yield* unfold(refutation, limit, meter);
  for (let round = 0; best && round < MOST_ROUNDS; round++) {
    if (best.steps.every(({ below }) => below.filter(Boolean).length < 2)) break;
    const search = new GroundSearch(sizes, meter);
    for (const instance of new Set(best.steps.toReversed().map((step) => step.instance))) search.add(instance);
    const again = yield* within(10 + best.steps.length / 50, search.extend(true));
    const proof: Proof | undefined = again && (yield* unfold(again, 4 * best.steps.length, meter));
    if (!proof || proof.steps.length >= best.steps.length) break;
    best = proof;
  }
  return best;
}

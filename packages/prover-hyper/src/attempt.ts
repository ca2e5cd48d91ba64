/**
 * One complete search. Up to a bound on the weight it takes all non-branching steps, and then the branching ones. If a
 * branch stays open, the bound rises. A branch that calls for no instance of any weight is saturated.
 */
import type { Model } from '@craigtab/syntax';
import type { Clause, Tableau } from '@craigtab/tableau';
import { equalityAxiomsIn } from './equality/axioms.ts';
import { Equality } from './equality/equality.ts';
import type { Refutation } from './ground/instance.ts';
import { shortened } from './ground/shorten.ts';
import { tableauOf } from './ground/unfold.ts';
import { InstanceStore } from './instance-store.ts';
import { load } from './load.ts';
import { Matcher } from './matching/matcher.ts';
import type { Meter, Pausable } from './meter.ts';
import { checkedModel } from './model.ts';
import type { Strategy } from './strategy.ts';

/** How an attempt ends. */
export type Outcome =
  | { readonly status: 'closed'; readonly tableau: Tableau }
  | { readonly status: 'saturated'; readonly model: () => Pausable<Model | undefined> }
  | { readonly status: 'too-large' };

const SMALLEST_BATCH = 200;

/** Searches with one strategy, for as long as it holds no more than `limit` instances. */
export function* attempt(
  clauses: readonly Clause[],
  strategy: Strategy,
  limit: number,
  meter: Meter,
): Pausable<Outcome> {
  const store = new InstanceStore(meter);
  const { search, bank } = store;
  const axioms = equalityAxiomsIn(clauses);
  const equality = axioms && new Equality(axioms, store, meter);
  const uses = yield* load(clauses, axioms !== undefined, store, strategy, meter);
  const changes = (): number => search.branch.retreats + (equality?.merges ?? 0);

  function* settle(split: boolean): Pausable<Refutation | undefined> {
    const { retreats } = search.branch;
    for (;;) {
      // After a retreat the branch is rebuilt from the instances at hand, which is cheaper than matching on the way.
      const refutation = yield* search.extend(split);
      if (refutation) return refutation;
      if (equality && (yield* equality.justify())) continue;
      if (split || search.branch.retreats === retreats) return undefined;
      split = true;
    }
  }

  let matcher: Matcher | undefined;
  let matched = 0;
  let bound = 0;
  for (let split = false; search.size + store.terms.size + (matcher?.queue.size ?? 0) <= limit; ) {
    const refutation = yield* settle(split);
    if (refutation) {
      const proof = yield* shortened(refutation, bank.sizes, limit, meter);
      return proof ? { status: 'closed', tableau: yield* tableauOf(proof, bank, meter) } : { status: 'too-large' };
    }
    if (!matcher || matched !== changes()) matcher = new Matcher(store, uses, equality?.classes, strategy, meter);
    matched = changes();
    yield* matcher.readBranch();
    const { queue, facts } = matcher;
    split = queue.lightest > bound && search.hasOpenDisjunction();
    if (split) continue;
    if (queue.size === 0) return { status: 'saturated', model: () => checkedModel(facts, bank, clauses, meter) };
    bound = Math.max(bound, queue.lightest);
    yield* matcher.instantiate(bound, SMALLEST_BATCH + (store.size >> 2), limit);
  }
  return { status: 'too-large' };
}

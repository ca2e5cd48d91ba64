/** Builds small circuits between the proof's instances, where a side may also hand over clauses by quoting them. */
import type { Formula } from '@craigtab/syntax';
import type { Allowance } from '../allowance.ts';
import type { BestSentence } from '../best-sentence.ts';
import type { Sentences } from '../improvement.ts';
import { Candidates, type CircuitOptions } from '../instances/candidates.ts';
import type { GroundProblem } from '../instances/ground-problem.ts';
import type { FreshGroup } from '../instances/quotations.ts';
import { COST, SHARE } from '../tuning.ts';

/** Moves no fresh group, those of one side, and all; then one at a time from the best so far. The best two are searched. */
export function* rebuildAcrossSides(
  ground: GroundProblem,
  groundInterpolant: Formula,
  best: BestSentence,
  options: CircuitOptions,
  work: Allowance,
): Sentences {
  const { groups } = ground;
  const choosing = work.share(SHARE.covers);
  const arranging = COST.arranging * ground.instances.length;
  const tried = new Set<string>();
  const leading: { moved: readonly FreshGroup[]; search: Candidates; size: number }[] = [];

  function* attempt(isMoved: (group: FreshGroup) => boolean): Sentences {
    const key = groups.map((group) => Number(isMoved(group))).join('');
    if (tried.has(key)) return;
    tried.add(key);
    const moved = groups.filter(isMoved);
    const share = choosing.share(groups.length > 0 ? SHARE.oneArrangement : 1);
    const search = new Candidates(ground.arranged(moved), options);
    choosing.spend(arranging);
    if (moved.length === 0) search.suggest(ground.regrounded(groundInterpolant), share.share(SHARE.checkingTheStart));
    leading.push({ moved, search, size: yield* best.among(search.covers(share), share) });
    leading.sort((a, b) => Number(a.size > b.size) - Number(a.size < b.size)).splice(2);
  }

  const choices = [
    () => false,
    ...(['left', 'right'] as const).map((side) => (group: FreshGroup) => group.side === side),
    () => true,
    ...groups.map((toggled) => (group: FreshGroup) => leading[0].moved.includes(group) !== (group === toggled)),
  ];
  for (const isMoved of choices) {
    if (best.size === 0 || choosing.left < 2 * arranging) break;
    yield* attempt(isMoved);
  }
  for (const [at, { search }] of leading.entries()) {
    yield* best.among(search.improved(work.share(at < leading.length - 1 ? SHARE.bestArrangement : 1)), work);
  }
}

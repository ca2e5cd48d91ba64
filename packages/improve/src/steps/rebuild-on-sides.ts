/** Builds small circuits between the proof's instances, each of which stays on the side that the tableau gives it. */
import type { Owner } from '@craigtab/extract';
import type { Formula } from '@craigtab/syntax';
import type { Instance } from '@craigtab/tableau';
import type { Allowance } from '../allowance.ts';
import type { BestSentence } from '../best-sentence.ts';
import type { Sentences } from '../improvement.ts';
import { Candidates, type CircuitOptions } from '../instances/candidates.ts';
import { Encoding } from '../instances/encoding.ts';
import { SHARE } from '../tuning.ts';

/** With `prefer` it first goes to the strongest or the weakest circuit, and all later results are equivalent to that. */
export function* rebuildOnSides(
  { instances, owner, prefer }: { instances: readonly Instance[]; owner: Owner; prefer?: 'strong' | 'weak' },
  groundInterpolant: Formula,
  best: BestSentence,
  options: CircuitOptions,
  work: Allowance,
): Sentences {
  const labelled = new Encoding();
  for (const { clause, literals } of instances) labelled.add(clause.side, literals);
  let search = new Candidates({ encoding: labelled, owner }, options);
  let start = groundInterpolant;
  if (prefer) {
    const nearest = search.nearest(prefer === 'strong' ? 'left' : 'right', work.share(SHARE.extreme));
    start = nearest ?? start;
    // From here on both sides are one formula under one prefix.
    const outermost = nearest && prefer === 'weak' ? 'forall' : 'exists';
    const arrangement = { encoding: new Encoding(), owner, lifting: { outermost, prefixOf: start } } as const;
    for (const side of ['left', 'right'] as const) arrangement.encoding.addFormula(side, start);
    search = new Candidates(arrangement, options);
    if (nearest) {
      best.restart({ ...arrangement, formula: nearest });
      yield best.written;
    }
  }
  search.suggest(start, work.share(SHARE.checkingTheStart));
  yield* best.among(search.covers(work.share(SHARE.covers)), work);
  yield* best.among(search.improved(work), work);
}

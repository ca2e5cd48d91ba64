import { hasMixedAtom, splitLemmas } from '@craigtab/purify';
import { type Backend, mapTableau, type SidedTableau, type Tableau } from '@craigtab/tableau';
import type { Choices } from '../options.ts';

/**
 * A backend that finds a refutation again, whatever sides its clauses have now. Unless an atom mixes the sides, it splits
 * the lemmas at once, so that a long proof is given sides and checked only once more.
 */
export function findingAgain(root: SidedTableau, choices: Choices): { prover: Backend; isPure: () => boolean } {
  let isPure = false;
  const prover: Backend = {
    name: 'arithmetic',
    theories: ['arithmetic', 'arrays'],
    *search(clauses) {
      const now = new Map(clauses.map((clause) => [clause.literals, clause]));
      const tableau = mapTableau<SidedTableau, Tableau>(root, ({ clause }, nodes) => ({
        clause: clause === 'cut' ? clause : (now.get(clause.literals) ?? clause),
        children: nodes.map((node) => (node.below ? node : { literal: node.literal })),
      }));
      isPure = !hasMixedAtom(tableau, clauses);
      yield { tableau: isPure ? splitLemmas(tableau, clauses, choices) : tableau };
      return { status: 'gave-up', reason: 'holds one proof only' };
    },
  };
  return { prover, isPure: () => isPure };
}

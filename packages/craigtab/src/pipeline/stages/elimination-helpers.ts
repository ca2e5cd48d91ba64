import { boundMerger } from '@craigtab/bounds';
import { clausify } from '@craigtab/clausify';
import { negationNormal } from '@craigtab/improve';
import type { Helpers } from '@craigtab/quantifiers';
import type { Formula, Statement } from '@craigtab/syntax';
import type { Budget, SearchEnd, SearchEvent } from '@craigtab/tableau';
import { ASSISTANTS } from '../../backends/registry.ts';

/** What the elimination of symbols needs: an incremental solver that has so many `turns` in all, and the bound merger. */
export async function eliminationHelpers(budget: () => Budget, turns: number, mostAtoms: number): Promise<Helpers> {
  const backend = await ASSISTANTS.arithmetic({ incremental: true });
  const [merged, statements] = [boundMerger(), new Map<Formula, Statement>()];
  let turnsLeft = turns;
  return {
    mostAtoms,
    normalize: (formula) => merged(negationNormal(formula)),
    *modelOf(formulas) {
      const left = [...new Set(formulas)].map((formula) => {
        if (!statements.has(formula))
          statements.set(formula, { name: String(statements.size), role: 'axiom', formula });
        return statements.get(formula) as Statement;
      });
      const clauses = clausify({ left, right: [], background: [] }, { memory: statements });
      const search = backend.search(clauses, budget()) as Generator<SearchEvent, SearchEnd>;
      while (--turnsLeft > 0) {
        const { done, value } = search.next();
        if (done) return value.status === 'satisfiable' ? value.model : undefined;
        if (value.tableau) return 'none';
        yield;
      }
      return undefined;
    },
  };
}

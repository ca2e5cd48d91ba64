/** Finite model search in the manner of MACE and Paradox: for growing sizes, the clauses become propositional ones. */
import type { Metered } from '@craigtab/prover-kit';
import { inTurns, TURN } from '@craigtab/prover-kit';
import { atomOf, LimitError, type Model, satisfies, symbolsOf } from '@craigtab/syntax';
import { type Clause, defineBackend, type SearchEnd, sentenceOf } from '@craigtab/tableau';
import { interleave } from './interleave.ts';
import { flatProblem } from './models/flat-problem.ts';
import { ModelSearch } from './models/model-search.ts';

/** The work before larger sizes are scouted, so that a model that is easy to find is also small. */
const LEAD = 100 * TURN;

/** The backend that looks for a finite model. It never yields a tableau. */
export const finiteModels = defineBackend({
  name: 'models',
  description: 'finite models, found by clause learning; it disproves and never proves',
  options: {
    maxSize: { description: 'the most elements of a sort', default: 1000 },
    megabytes: { description: 'the memory that the propositional clauses for one size may take', default: 256 },
  },
  isComplete: () => true,
  search(clauses, _budget, { maxSize, megabytes }) {
    let search: ModelSearch | undefined;

    function* find(): Metered<SearchEnd> {
      // Equality is identity here, and the distinct objects of the formulas' clauses are given different elements.
      const named = symbolsOf(clauses.flatMap(({ origin, literals }) => ('name' in origin ? literals : [])));
      const proper = clauses.filter(({ origin, literals }) =>
        origin.kind === 'distinct'
          ? atomOf(literals[0]).args.some((object) => 'symbol' in object && !named.has(object.symbol))
          : origin.kind !== 'equality',
      );
      search = new ModelSearch(yield* flatProblem(proper), maxSize, megabytes * 2 ** 20);
      const runners = [
        { share: 1, search: search.thorough() },
        { share: 1, search: search.scouting() },
      ];
      const end = yield* interleave(runners, LEAD);
      return end.status === 'found' ? checked(end.model, proper) : end;
    }

    return inTurns(find(), () => search?.inferences ?? 0);
  },
});

/** It bounds the one turn in which a model is checked. */
const MOST_EVALUATION_STEPS = 2_000_000;

function checked(model: Model, clauses: readonly Clause[]): SearchEnd {
  const sentences = clauses.map(sentenceOf);
  const objects = [...model.tables].filter(([{ origin }]) => origin === 'distinct');
  const elements = new Set(objects.map(([{ sort }, { otherwise }]) => `${otherwise} ${sort}`));
  let steps = 0;
  const checkpoint = (): void => {
    if (++steps > MOST_EVALUATION_STEPS) throw new LimitError('found a structure that is too large to check', 'size');
  };
  try {
    if (elements.size === objects.length && satisfies(model, sentences, checkpoint))
      return { status: 'satisfiable', model };
  } catch (error) {
    if (error instanceof LimitError) return { status: 'gave-up', reason: error.message };
    throw error;
  }
  throw new Error('The structure that was found is no model of the clauses.');
}

import { EqualityAxioms, inTurns, mix, SeenTableaux, TURN } from '@craigtab/prover-kit';
import { type Clause, defineBackend, type SearchEnd, type SearchEvent } from '@craigtab/tableau';
import { decide } from './decide.ts';
import { GroundSolver } from './ground/ground-solver.ts';
import { contendersFor } from './instantiate/strategies.ts';
import { interleave } from './interleave.ts';

/** The search for further tableaux ends when this many in a row were known. */
const MOST_REPEATS = 12;
/** The work that the first search has to itself, so that an easy problem is loaded only once. */
const LEAD = 5 * TURN;

/** The backend that refutes ground instances by clause learning and congruence closure. */
export const sat = defineBackend({
  name: 'sat',
  description: 'ground instances refuted by clause learning and congruence closure',
  options: {
    seed: { description: 'shuffles the clauses and the first decisions, unless it is 0', default: 0 },
  },
  isComplete: () => true,
  *search(clauses, _budget, { seed }): Generator<SearchEvent, SearchEnd, void> {
    const axioms = new EqualityAxioms(clauses);
    const proper = clauses.filter((clause) => !axioms.covers(clause));
    const seen = new SeenTableaux();
    let earlier = 0;
    for (let run = seed, repeats = 0; repeats < MOST_REPEATS; run++) {
      const ordered = run === 0 ? proper : shuffled(proper, run);
      const solvers: GroundSolver[] = [];
      const searches = contendersFor(proper, !axioms.isEmpty).map(({ share, instantiation }) => {
        const solver = new GroundSolver(axioms, run);
        solvers.push(solver);
        return { share, search: decide(ordered, solver, instantiation(solver)) };
      });
      const inferences = (): number => solvers.reduce((sum, { engine }) => sum + engine.trail.propagations, earlier);
      const end = yield* inTurns(interleave(searches, LEAD), inferences);
      if (end.status !== 'refuted') return end;
      const tableau = yield* inTurns(end.tableau, inferences);
      if (!tableau) return { status: 'gave-up', reason: 'found a refutation that is too large for a tableau' };
      earlier = inferences();
      repeats = seen.add(tableau) ? 0 : repeats + 1;
      yield repeats === 0 ? { tableau, inferences: earlier } : { inferences: earlier };
    }
    return { status: 'gave-up', reason: 'found no further tableau' };
  },
});

function shuffled(clauses: readonly Clause[], seed: number): Clause[] {
  const result = [...clauses];
  for (let at = 1; at < result.length; at++) {
    const other = (mix(mix(0, seed), at) >>> 0) % (at + 1);
    [result[at], result[other]] = [result[other], result[at]];
  }
  return result;
}

import type { Metered } from '@craigtab/prover-kit';
import { EqualityAxioms, inTurns } from '@craigtab/prover-kit';
import { atomOf, LimitError } from '@craigtab/syntax';
import type { Clause, Instance, SearchEvent, Tableau } from '@craigtab/tableau';
import { GroundSolver } from './ground/ground-solver.ts';

/**
 * A closed tableau of the instances, or undefined if they are satisfiable; until then it yields turns. A variable in
 * an instance counts as a constant. The tableau may also use the axioms of equality and of distinct objects that are
 * among `clauses`. Throws a `LimitError` if the proof outgrows the memory.
 */
export function refuteInstances(
  instances: readonly Instance[],
  clauses: readonly Clause[] = [],
): Generator<SearchEvent, Tableau | undefined, void> {
  const solver = new GroundSolver(new EqualityAxioms(clauses));

  function* refute(): Metered<Tableau | undefined> {
    for (const instance of instances) yield solver.add(instance);
    for (const clause of clauses) {
      const { origin, literals } = clause;
      if (origin.kind === 'distinct' && atomOf(literals[0]).args.every((object) => solver.graph.nodes.has(object))) {
        yield solver.add({ clause, literals });
      }
    }
    if (yield* solver.solve()) return undefined;
    const tableau = yield* solver.tableau();
    if (!tableau) throw new LimitError('The refutation of the instances is too large for a tableau.', 'size');
    return tableau;
  }

  return inTurns(refute(), () => solver.engine.trail.propagations);
}

import type { Metered } from '@craigtab/prover-kit';
import type { Clause, SearchEnd, Tableau } from '@craigtab/tableau';
import type { GroundSolver } from './ground/ground-solver.ts';

/** A way to find the ground instances that the solver's model is at odds with. */
export interface Instantiation {
  /** Hands the first instances to the solver. */
  load(clauses: readonly Clause[]): Metered<void>;
  /** Adds instances against the model that the solver has just found, or ends the search if there is none. */
  round(): Metered<SearchEnd | undefined>;
}

/** Solves and instantiates by turns. Once the instances have no model, the work of building the tableau is left. */
export function* decide(
  clauses: readonly Clause[],
  solver: GroundSolver,
  instantiation: Instantiation,
): Metered<SearchEnd | { status: 'refuted'; tableau: Metered<Tableau | undefined> }> {
  yield* instantiation.load(clauses);
  while (yield* solver.solve()) {
    const end = yield* instantiation.round();
    if (end) return end;
  }
  return { status: 'refuted', tableau: solver.tableau() };
}

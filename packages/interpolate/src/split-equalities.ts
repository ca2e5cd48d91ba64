import { pureInstances } from '@craigtab/purify';
import type { Clause, SidedTableau } from '@craigtab/tableau';

/**
 * Pure ground clauses for a tableau of ground input clauses: those that it uses, and instances of the equality axioms.
 * They are unsatisfiable if its mixed equations are derived forwards, along a branch, as congruence closure does.
 * Nothing is returned if the tableau is pure as it stands.
 */
export function splitEqualities(tableau: SidedTableau, clauses: readonly Clause[]): Clause[] | undefined {
  return pureInstances(tableau, clauses)?.map(
    ({ clause, literals, side }): Clause =>
      clause ?? { literals: [...new Set(literals)], side, goal: false, origin: { kind: 'formula', name: 'equality' } },
  );
}

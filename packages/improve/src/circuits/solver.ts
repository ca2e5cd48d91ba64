import type { SatSolver } from '@craigtab/sat-solver';
import type { Allowance } from '../allowance.ts';
import { COST } from '../tuning.ts';

/** Clauses over the variables from 1 to `variables`. */
export interface Cnf {
  readonly variables: number;
  readonly clauses: readonly (readonly number[])[];
}

/** Between two looks at the allowance. */
const CONFLICTS_AT_A_TIME = 500;

/** A new solver that has the clauses. */
export function loaded(createSolver: () => SatSolver, { variables, clauses }: Cnf, work: Allowance): SatSolver {
  const solver = createSolver();
  for (let made = 0; made < variables; made++) solver.newVariable();
  for (const clause of clauses) solver.addClause(clause);
  work.spend(COST.newSolver + variables + COST.literal * clauses.length);
  return solver;
}

/** As `solve`, for as long as the work lasts. */
export function satisfiable(solver: SatSolver, assumptions: readonly number[], work: Allowance): boolean | undefined {
  let answer: boolean | undefined;
  while (answer === undefined && !work.exhausted) {
    const before = solver.propagations;
    answer = solver.solve(assumptions, CONFLICTS_AT_A_TIME);
    work.spend(COST.solverCall + assumptions.length + solver.propagations - before);
  }
  return answer;
}

/**
 * Assumptions that contradict the clauses, none of them needlessly if the work lasts. Later ones are the first to go.
 * Nothing is returned unless the given ones are shown contradictory.
 */
export function minimalCore(solver: SatSolver, assumptions: readonly number[], work: Allowance): number[] | undefined {
  if (satisfiable(solver, assumptions, work) !== false) return undefined;
  let core = new Set(solver.failedAssumptions());
  const needed: number[] = [];
  let [undecided, stride] = [assumptions.length, 1];
  while (undecided > 0 && !work.exhausted) {
    // An earlier assumption outside the core stays for now: it may stand in for a later one.
    if (!core.has(assumptions[undecided - 1])) {
      undecided--;
      continue;
    }
    const kept = Math.max(undecided - stride, 0);
    if (satisfiable(solver, needed.concat(assumptions.slice(0, kept)), work) === false) {
      core = new Set(solver.failedAssumptions());
      [undecided, stride] = [kept, 2 * stride];
    } else if (stride > 1) stride = 1;
    else needed.push(assumptions[--undecided]);
  }
  return assumptions.filter((assumption) => core.has(assumption));
}

import { Engine } from './engine.ts';
import { IntList } from './int-list.ts';
import type { SatSolver } from './sat-solver.ts';

/** A solver with no variable and no clause. */
export function createSolver(): SatSolver {
  const engine = new Engine();
  const clause = new IntList();
  let model = new Int8Array(0);
  const encode = (literal: number): number => {
    if (!Number.isInteger(literal) || literal === 0 || Math.abs(literal) > engine.variables) {
      throw new RangeError(`${literal} is no literal: the solver has ${engine.variables} variables, counted from 1.`);
    }
    return literal > 0 ? 2 * literal : 1 - 2 * literal;
  };
  return {
    newVariable: () => engine.newVariable(),
    addClause(literals) {
      clause.length = 0;
      for (const literal of literals) clause.push(encode(literal));
      engine.addClause(clause);
    },
    solve(assumptions = [], conflictBudget = Infinity) {
      engine.assume(assumptions.map(encode));
      const satisfiable = engine.search(Infinity, conflictBudget);
      if (satisfiable) {
        const { values } = engine.trail;
        if (model.length === values.length) model.set(values);
        else model = values.slice();
      }
      return satisfiable;
    },
    value: (literal) => model[encode(literal) & ~1] > 0 === literal > 0,
    failedAssumptions: () => engine.failed.map((literal) => (literal & 1 ? -(literal >> 1) : literal >> 1)),
    get propagations() {
      return engine.trail.propagations;
    },
  };
}

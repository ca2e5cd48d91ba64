/** An incremental SAT solver, for making interpolants small. As in DIMACS, a literal is the number of a variable, or its negative. */
export interface SatSolver {
  /** The next of 1, 2, 3, … */
  newVariable(): number;
  /** Adds a clause for good. Throws a `RangeError` for a literal of no variable, as the other methods do. */
  addClause(literals: readonly number[]): void;
  /**
   * Whether the clauses have a model in which the assumptions hold; undefined if that takes more conflicts than the
   * budget. A call is cheaper if its assumptions begin as those of the call before did.
   */
  solve(assumptions?: readonly number[], conflictBudget?: number): boolean | undefined;
  /** Whether the literal is true in the last model found. A variable made since then is false. */
  value(literal: number): boolean;
  /** After `solve` gave false: assumptions that already contradict the clauses. */
  failedAssumptions(): number[];
  /** The number of literals propagated so far: a measure of work that is the same in every run. */
  readonly propagations: number;
}

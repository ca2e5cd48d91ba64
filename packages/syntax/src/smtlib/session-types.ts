import type { Request, Solver, Verdict } from '@craigtab/smt-session';
import type { Formula } from '../logic/formula.ts';
import type { Model } from '../model.ts';
import type { Statement } from '../problem.ts';

export interface FirstOrder {
  readonly statement: Statement;
  readonly formula: Formula;
  readonly model: Model;
}

export type SmtRequest = Request<FirstOrder>;

/** The outcome of a `check-sat`. The `core` is those of the assertions that the refutation uses. */
export type SmtVerdict = Verdict<FirstOrder>;

/** The reasoning that a script calls for. */
export interface SmtSolver extends Solver<FirstOrder> {}

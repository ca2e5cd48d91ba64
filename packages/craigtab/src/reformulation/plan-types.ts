import type { Plan } from '@craigtab/reformulate';
import type { SearchOptions } from '../options.ts';
import type { Disproved, Interpolated, Undecided } from '../results.ts';

/** The options of `plan`. */
export interface PlanOptions extends SearchOptions {
  /** The most plans to return; 1 by default. */
  readonly limit?: number;
  /** The work spent on comparing plans: 1 by default, more for more, and 0 to take the first. */
  readonly effort?: number;
}

/** There is a plan. The interpolant and the tableau are those that `plan` was made from. */
export interface Planned extends Interpolated {
  /** The cheapest that was found. */
  readonly plan: Plan;
  /** Up to `limit` different plans, cheapest first. */
  readonly plans: readonly Plan[];
}

/** There is no plan: two databases that the methods cannot tell apart give the query different results. */
export interface Unplannable extends Omit<Disproved, 'model'> {
  /** The relations of the query that the methods do not reach in full. */
  readonly unreachable: readonly string[];
}

/** The result of `plan`. */
export type PlanResult = Planned | Unplannable | Undecided;

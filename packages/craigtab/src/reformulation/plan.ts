import type { PlanProblem } from '@craigtab/reformulate';
import type { PlanOptions, PlanResult } from './plan-types.ts';

/**
 * Finds a cheap way to answer a query through access methods. The problem is text in the plan notation, or what a reader
 * of `@craigtab/reformulate` returned. Bad input is an `InputError`.
 */
export async function plan(problem: string | PlanProblem, options: PlanOptions = {}): Promise<PlanResult> {
  return (await import('./find-plan.ts')).findPlan(problem, options);
}

import { type Checkpoint, type Formula, type Functor, InputError } from '@craigtab/syntax';
import type { PlanProblem, Relation } from '../plan-problem.ts';
import { stepsOf } from '../steps/branches-of.ts';
import { allSteps, type Step } from '../steps/step.ts';

/**
 * The relations that the query leads to, and the constraints on them. Each of the other constraints holds when the other
 * relations are empty, so leaving them out changes neither the plans nor whether there is one.
 */
export function relevantPart(
  problem: PlanProblem,
  query: readonly Step[],
  checkpoint?: Checkpoint,
): { relations: Relation[]; constraints: (readonly Step[])[]; formulas: Formula[] } {
  const all = problem.constraints.map(({ formula, location }) => {
    checkpoint?.();
    return stepsOf(formula, [], location);
  });
  const reached = new Set<Functor>();
  const reach = (steps: readonly Step[]): void => {
    for (const step of allSteps(steps)) if (step.kind === 'access') reached.add(step.atom.symbol);
  };
  const findsNothing = (steps: readonly Step[]): boolean =>
    steps.some((step) => step.kind === 'access' && !reached.has(step.atom.symbol));
  const idle = new Set(all);
  reach(query);
  for (let before = -1; before < reached.size; ) {
    before = reached.size;
    checkpoint?.();
    for (const steps of idle) {
      if (steps.every((step) => step.kind === 'none' && step.branches.every(findsNothing))) continue;
      idle.delete(steps);
      reach(steps);
    }
  }
  const relations = problem.relations.filter(({ symbol }) => reached.delete(symbol));
  for (const { name, arity } of reached) throw new InputError(`The relation ${name}/${arity} is not declared.`);
  const formulas = problem.constraints.flatMap(({ formula }, at) => (idle.has(all[at]) ? [] : [formula]));
  return { relations, constraints: all.filter((steps) => !idle.has(steps)), formulas };
}

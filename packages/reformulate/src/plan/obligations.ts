import {
  and,
  atom,
  type Compound,
  compound,
  type Entailment,
  type Expression,
  exists,
  type Formula,
  type Functor,
  fold,
  functionSymbol,
  not,
  partsOf,
  type Statement,
  withParts,
} from '@craigtab/syntax';
import type { Query } from '../plan-problem.ts';
import { variablesAmong } from '../steps/step.ts';
import type { Plan } from './plan.ts';

/**
 * Under the constraints, `answer` holds of some row of the plan just if it holds of some row of the query. Since nothing
 * else speaks of `answer`, the two then have the same rows. Only the user's own formulas go into this, and no encoding.
 */
export function obligationsOf(
  plan: Plan,
  { head, formula }: Query,
  answer: Functor,
  constraints: readonly Formula[],
  distinct: readonly Compound[],
): Entailment[] {
  const objects = new Map<Expression, Expression>(
    distinct.map((each) => [each, compound(functionSymbol(each.symbol.name, 0, each.sort, 'distinct'))]),
  );
  const statement = (name: string, role: Statement['role'], sentence: Formula): Statement => ({
    name,
    role,
    formula: fold<Expression, Expression>(sentence, partsOf, withParts, objects) as Formula,
  });
  const asked = exists(variablesAmong(head), and([atom(answer, head), formula]));
  const background = constraints.map((each) => statement('constraint', 'axiom', each));
  return [
    [asked, plan.formula],
    [plan.formula, asked],
  ].map(([premise, conclusion]) => ({
    left: [statement('premise', 'hypothesis', premise)],
    right: [statement('conclusion', 'negated_conjecture', not(conclusion))],
    background,
  }));
}

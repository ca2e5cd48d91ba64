/**
 * Finding a plan as access interpolation. Given constraints Σ, a query Q and a primed copy of each relation:
 *
 *      F = ∃x (answer(x) ∧ Q(x))  ∧  Σ   ∧  for each method:  known(inputs)  → ∀outputs (R′ → R)
 *     ¬G = ∀x (answer(x) → ¬Q′(x)) ∧  Σ′  ∧  for each method:  known′(inputs) → ∀outputs (R → R′)
 *
 * where the constants and the values of each copy are known to it, and ¬G tests `answer` on known values only. F ⊨ G
 * says that two databases which the methods cannot tell apart have the same answers. An access interpolant has R only
 * positively and R′ only negatively, each under the pattern of a method, so with the primes erased it is a plan.
 */
import {
  and,
  atom,
  type Checkpoint,
  type Compound,
  type Entailment,
  equalitySymbol,
  type Formula,
  type Functor,
  InputError,
  type Model,
  or,
  predicateSymbol,
  type Statement,
} from '@craigtab/syntax';
import { Names } from '../names.ts';
import type { PlanProblem, Query, Relation } from '../plan-problem.ts';
import { type Branch, branchesOf, stepsOf } from '../steps/branches-of.ts';
import { everyRow, formulaOf, someRow } from '../steps/formula-of.ts';
import { allSteps, termsOf, variablesAmong } from '../steps/step.ts';
import { withSymbols } from '../with-symbols.ts';
import { Copy } from './copy.ts';
import { differingRelations } from './differing-relations.ts';
import { inputColumns, undominated } from './input-columns.ts';
import { obligationsOf } from './obligations.ts';
import { type Plan, planOf } from './plan.ts';
import { relevantPart } from './relevant-part.ts';

/** The options of `encodePlan`. */
export interface EncodePlanOptions {
  /** Whether a plan may ask that a relation has a row (`positive`), or that it has none. By default it may do both. */
  readonly allows?: (relation: Functor, positive: boolean) => boolean;
  /** Whether a constant differs from the others of which this holds. By default all do. */
  readonly isDistinct?: (constant: Compound) => boolean;
  readonly checkpoint?: Checkpoint;
}

/** An interpolation problem, and the way back from its results. */
export interface PlanEncoding {
  /** Relativized. It holds if and only if there is a plan. */
  readonly entailment: Entailment;
  /** The predicate that stands for the rows of the result. */
  readonly answer: Functor;
  /** The predicate that stands for equality, if the problem needs one. */
  readonly equivalence?: Functor;
  /** The cost of each statement that stands for a method, by the statement's name. */
  readonly costs: ReadonlyMap<string, number>;
  /** An interpolant without its primes. Under the constraints it says that `answer` holds of some row of the query. */
  unprimed(interpolant: Formula): Formula;
  /** The plan that an access interpolant stands for. */
  decode(interpolant: Formula): Plan;
  /** The entailments that hold if the plan answers the query. They have the constraints among the `used` statements. */
  obligations(plan: Plan, used: ReadonlySet<string>): Entailment[];
  /** The relations of the query that the methods do not reach, going by a countermodel if there is one. */
  unreachable(model?: Model): Relation[];
}

/** The interpolation problem for a plan. A query or constraint that cannot be relativized is an `InputError`. */
export function encodePlan(problem: PlanProblem, options: EncodePlanOptions = {}): PlanEncoding {
  const { allows = () => true, isDistinct = () => true, checkpoint } = options;
  const { head } = problem.query;
  const cases = casesOf(problem.query);
  const query = cases.flatMap(({ steps }) => steps);
  const { relations, constraints, formulas } = relevantPart(problem, query, checkpoint);
  const steps = [...query, ...constraints.flat()];
  const constants = [...new Set([...cases.flatMap(({ output }) => output), ...termsOf(steps)])].filter(
    (term) => term.kind === 'compound',
  );
  const applied = constants.find(({ args }) => args.length > 0);
  if (applied)
    throw new InputError(`Plans are about relations and constants, but ${applied.symbol.name} is a function.`);

  const names = new Names([
    ...problem.relations.map(({ symbol }) => symbol.name),
    ...constants.map((c) => c.symbol.name),
  ]);
  const fresh = (name: string, arity: number): Functor => predicateSymbol(names.fresh(name), arity);
  const [answer, same] = [fresh('answer', head.length), fresh('same', 2)];
  const primed = new Map(relations.map(({ symbol }) => [symbol, names.primed(symbol)]));
  const withEquality = allSteps(steps).some((step) => 'terms' in step);
  const left = new Copy((symbol) => symbol, fresh('known', 1), same, withEquality);
  const right = new Copy((symbol) => primed.get(symbol) ?? symbol, fresh('known_primed', 1), same, withEquality);

  const columns = withEquality ? undefined : inputColumns(relations, cases, constraints);
  const costs = new Map<string, number>();
  const theoryOf = (copy: Copy, other: Copy): Statement[] => {
    const suffix = copy === right ? '_primed' : '';
    const axiom = (name: string, formula: Formula): Statement => {
      checkpoint?.();
      return { name: name + suffix, role: 'axiom', formula };
    };
    const methods = relations
      .filter(({ symbol }) => allows(symbol, copy === right))
      .flatMap(({ symbol, methods }) => undominated(methods).map((method) => ({ symbol, method })))
      .map(({ symbol, method }, at) => {
        costs.set(`method_${at + 1}${suffix}`, method.cost);
        return axiom(`method_${at + 1}`, copy.methodAxiom(symbol, method, other));
      });
    return [
      ...constraints.map((each, at) => axiom(`constraint_${at + 1}`, formulaOf(each, [], true, copy))),
      ...methods,
      ...relations.map(({ symbol }, at) => axiom(`values_${at + 1}`, copy.valuesAxiom(symbol, columns?.get(symbol)))),
      axiom('constants', and(constants.map((each) => copy.known(each)))),
      ...(withEquality ? [axiom('equivalence', copy.equivalenceAxiom())] : []),
      ...(withEquality
        ? [
            axiom(
              'distinct',
              copy.distinctnessAxiom(constants.filter(isDistinct), () => fresh('digit', 1)),
            ),
          ]
        : []),
    ];
  };

  const asked = or(cases.map((each) => found(answer, each, left)));
  const entailment: Entailment = {
    left: [{ name: 'query', role: 'hypothesis', formula: asked }, ...theoryOf(left, right)],
    right: [
      {
        name: 'query_primed',
        role: 'negated_conjecture',
        formula: and(cases.map((each) => missed(answer, each, right))),
      },
      ...theoryOf(right, left),
    ],
    background: [],
  };
  const original = new Map([...primed].map(([symbol, copy]) => [copy, symbol])).set(same, equalitySymbol());
  const unprimed = (interpolant: Formula): Formula => withSymbols(interpolant, original);
  return {
    entailment,
    answer,
    equivalence: withEquality ? same : undefined,
    costs,
    unprimed,
    decode: (interpolant) => planOf(unprimed(interpolant), answer, problem),
    obligations(plan, used) {
      const theory = formulas.filter(
        (_, at) => used.has(`constraint_${at + 1}`) || used.has(`constraint_${at + 1}_primed`),
      );
      return obligationsOf(plan, problem.query, answer, theory, constants.filter(isDistinct));
    },
    unreachable: (model) => differingRelations(query, relations, primed, model),
  };
}

/** The query as a union in which each result is read from a relation or is a constant, and none comes from an equation. */
function casesOf({ head, formula, location }: Query): readonly Branch[] {
  const branches = branchesOf(formula, { output: head, location });
  if (branches.some(({ output }) => output.some((term, at) => term !== head[at]))) return branches;
  return [{ output: head, steps: stepsOf(formula, variablesAmong(head), location) }];
}

/** Some row of `answer` is a result in the copy. */
function found(answer: Functor, { output, steps }: Branch, copy: Copy): Formula {
  const variables = variablesAmong(output);
  return someRow(variables, atom(answer, output), formulaOf(steps, variables, true, copy));
}

/** No row of `answer` whose values the copy knows is a result of the query there. */
function missed(answer: Functor, { output, steps }: Branch, copy: Copy): Formula {
  const premises = copy.premises(atom(answer, output), new Set());
  const variables = variablesAmong(premises[0].args);
  const denial = formulaOf(steps, variables, false, copy);
  return copy.forKnown(
    variables,
    premises.reduceRight((body: Formula, premise) => everyRow([], premise, body), denial),
  );
}

/**
 * Beth definability as interpolation (the paper's section 1). In a copy K′ of the theory K, each predicate is primed
 * unless it may be used freely. With fresh constants c for the free variables of the target Q,
 *
 *     K ∧ Q(c)  ⊨  K′ ∧ links → Q′(c)
 *
 * holds if and only if Q has a definition, and each interpolant is one. The link of a predicate that may occur only
 * positively is p → p′, and that of one that may occur only negatively is p′ → p. A function
 * is primed if it may not be used, and is defined by its graph f(x̄) = y.
 */
import {
  atom,
  type Checkpoint,
  compound,
  type Entailment,
  type Expression,
  type Formula,
  type Functor,
  fold,
  forall,
  functionSymbol,
  iff,
  implies,
  type Model,
  not,
  numberedVariable,
  type Problem,
  partsOf,
  type Statement,
  substitute,
  symbolsOf,
  type Term,
  type Variable,
  variable,
  withParts,
} from '@craigtab/syntax';
import { Names } from '../names.ts';
import type { Plan } from '../plan/plan.ts';
import { withSymbols } from '../with-symbols.ts';
import { definitionAsPlan, type RelationalEncoding, relationalEncoding } from './relational.ts';
import { type DefinitionTask, resolveTask } from './task.ts';

/** An interpolation problem, and the way back from its results. */
export interface DefinitionEncoding {
  /** What is to be defined, with `variables` free. */
  readonly target: Formula;
  readonly variables: readonly Variable[];
  /** It holds if and only if there is a definition. */
  readonly entailment: Entailment;
  /** The definiens that a Craig-Lyndon interpolant stands for. */
  decode(interpolant: Formula): Formula;
  /** The interpolant that a definiens stands for. */
  encode(definiens: Formula): Formula;
  /** `∀variables (target ↔ definiens)`. */
  definition(definiens: Formula): Formula;
  /** The two models of the theory in a countermodel. The target holds of `elements` in the first only. */
  split(countermodel: Model): { models: [Model, Model]; elements: number[] };
  /** The search for a relativized definition, if the theory is relativized and has no sorts and no functions. */
  relational(checkpoint?: Checkpoint): RelationalEncoding | undefined;
  /** A plan that scans the predicates of the definiens. One that is not relativized is an `InputError`. */
  asPlan(definiens: Formula): Plan;
}

/** The interpolation problem for a definition. The theory is the statements that are not conjectures. */
export function encodeDefinition(
  { statements }: Pick<Problem, 'statements'>,
  given: DefinitionTask,
): DefinitionEncoding {
  const theory = statements.filter(({ role }) => role !== 'conjecture').map(({ side: _, ...statement }) => statement);
  const formulas = theory.map(({ formula }) => formula);
  const task = resolveTask(formulas, given);
  const { target, variables, predicates, positive, negative } = task;
  const names = new Names([...symbolsOf([...formulas, target])].map(({ name }) => name));
  const hidden = [...predicates.filter((symbol) => !positive.has(symbol) || !negative.has(symbol)), ...task.hidden];
  const primed = new Map(hidden.map((symbol) => [symbol, names.primed(symbol)]));
  const constants = variables.map(({ name, sort }) => compound(functionSymbol(names.fresh(`some_${name}`), 0, sort)));
  const encode = (formula: Formula): Formula =>
    substitute(formula, new Map(variables.map((each, at) => [each, constants[at]])));
  const instance = encode(target);

  const links = [...primed].flatMap(([symbol, copy]): Statement[] => {
    if (!positive.has(symbol) && !negative.has(symbol)) return [];
    const args = symbol.argumentSorts.map((sort, at) => numberedVariable(at, sort));
    const [premise, conclusion] = (positive.has(symbol) ? [symbol, copy] : [copy, symbol]).map((each) =>
      atom(each, args),
    );
    return [{ name: `link_${symbol.name}`, role: 'axiom', formula: forall(args, implies(premise, conclusion)) }];
  });
  const copies = theory.map(({ name, role, formula }) => ({
    name: `${name}_primed`,
    role,
    formula: withSymbols(formula, primed),
  }));
  const denial = not(withSymbols(instance, primed));
  return {
    target,
    variables,
    entailment: {
      left: [...theory, { name: 'target', role: 'hypothesis', formula: instance }],
      right: [...copies, ...links, { name: 'target_primed', role: 'negated_conjecture', formula: denial }],
      background: [],
    },
    decode: (interpolant) => generalized(interpolant, constants, variables),
    encode,
    definition: (definiens) => forall(variables, iff(target, definiens)),
    split: (model) =>
      split(
        model,
        primed,
        constants.map(({ symbol }) => symbol),
      ),
    relational: (checkpoint) => (task.hidden.length > 0 ? undefined : relationalEncoding(theory, task, checkpoint)),
    asPlan: (definiens) => definitionAsPlan(definiens, task),
  };
}

/** The formula with the variables in place of the constants. It goes through unused names, to avoid capture. */
function generalized(formula: Formula, constants: readonly Term[], variables: readonly Variable[]): Formula {
  const unused = variables.map(({ sort }, at) => variable(`#${at}`, sort));
  const replaced = new Map<Expression, Expression>(constants.map((each, at) => [each, unused[at]]));
  const open = fold<Expression, Expression>(formula, partsOf, withParts, replaced) as Formula;
  return substitute(open, new Map(unused.map((each, at) => [each, variables[at]])));
}

function split(
  { tables, ...elements }: Model,
  primed: ReadonlyMap<Functor, Functor>,
  constants: readonly Functor[],
): { models: [Model, Model]; elements: number[] } {
  const fresh = new Set([...primed.values(), ...constants]);
  const first = new Map([...tables].filter(([symbol]) => !fresh.has(symbol)));
  const second = new Map(first);
  for (const [symbol, copy] of primed) {
    first.set(symbol, tables.get(symbol) ?? { rows: [], otherwise: 0 });
    second.set(symbol, tables.get(copy) ?? { rows: [], otherwise: 0 });
  }
  return {
    models: [
      { ...elements, tables: first },
      { ...elements, tables: second },
    ],
    elements: constants.map((symbol) => tables.get(symbol)?.rows[0]?.[0] ?? tables.get(symbol)?.otherwise ?? 0),
  };
}

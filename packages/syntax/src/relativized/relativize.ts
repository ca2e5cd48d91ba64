/**
 * Reads a formula as people write it into the relativized grammar. Relativizers are taken from left to right, and each
 * binds the variables that are still unbound: `∀x∀y (p(x) ∧ r(x,y) → …)` is `∀x (¬p(x) ∨ ∀y (¬r(x,y) ∨ …))`.
 */

import { type Checkpoint, InputError } from '../errors.ts';
import { arrayParts } from '../logic/array-sort.ts';
import { and, connective, type Expression, type Formula, implies, not, type Quantified } from '../logic/formula.ts';
import { isNumeric } from '../logic/numeric-signature.ts';
import { freeVariables, substitute } from '../logic/substitution.ts';
import { type Variable, variable } from '../logic/term.ts';
import { type Recursion, recurse, subexpressions } from '../logic/traverse.ts';
import type { Statement } from '../problem.ts';
import { junctionUnder, relativized } from './relativizer.ts';

type Signed = readonly [formula: Formula, positive: boolean];
type Kind = Quantified['kind'];
/** The variables that wait for a relativizer, each with its quantifier in the text. */
type Unbound = ReadonlyMap<Variable, Quantified>;

/** Clausification and the check of each interpolant all ask for the same statements. */
const results = new WeakMap<Statement, Formula>();

/**
 * The statement's formula in the relativized grammar. An `InputError` points at a quantifier with no relativizer.
 * Equality and function symbols are errors too: no access answers the one, and no relation holds the other's values.
 */
export function relativize(statement: Statement, checkpoint?: Checkpoint): Formula {
  const known = results.get(statement);
  if (known) return known;
  requireRelational(statement);
  const free = new Map<Expression, readonly Variable[]>();
  const done = { positive: new Map<Formula, Formula>(), negative: new Map<Formula, Formula>() };

  function* visit(signed: Signed): Recursion<Formula> {
    const [formula, positive] = exposed(signed);
    if (formula.kind === 'atom') return positive ? formula : not(formula);
    const memo = positive ? done.positive : done.negative;
    let result = memo.get(formula);
    if (result) return result;
    const kind = kindOf([formula, positive]);
    if ('variables' in formula) {
      const unbound = new Map(formula.variables.map((bound) => [bound, formula]));
      result = yield bind(kind as Kind, unbound, [[formula.body, positive]]);
    } else result = yield join(kind as 'and' | 'or', operandsOf([formula, positive]));
    memo.set(formula, result);
    return result;
  }

  function* join(kind: 'and' | 'or', operands: readonly Signed[]): Recursion<Formula> {
    const parts: Formula[] = [];
    for (const operand of operands) parts.push(yield visit(operand));
    return connective(kind, parts);
  }

  function* bind(kind: Kind, waiting: Unbound, scope: readonly Signed[]): Recursion<Formula> {
    checkpoint?.();
    const junction = junctionUnder(kind);
    if (waiting.size === 0) return yield join(junction, scope);
    const operands = flattened(junction, scope);
    const used = new Set(operands.flatMap(([operand]) => freeVariables(operand, free)));
    const unbound = new Map([...waiting].filter(([bound]) => used.has(bound)));
    if (unbound.size === 0) return yield join(junction, operands);

    const helps = (operand: Signed): boolean => recurse(offersRelativizer(operand, kind, new Set(unbound.keys())));
    const direct = operands.findIndex((operand) => operand[0].kind === 'atom' && helps(operand));
    const at = direct >= 0 ? direct : operands.findIndex(helps);
    if (at < 0) throw missingRelativizer(statement, unbound);
    const [chosen, positive] = operands[at];
    const replaced = (...others: Signed[]): Signed[] => operands.toSpliced(at, 1, ...others);

    if (chosen.kind === 'atom') {
      const variables = [...unbound.keys()].filter((bound) => chosen.args.includes(bound));
      for (const bound of variables) unbound.delete(bound);
      return relativized({ kind, variables, relativizer: chosen, body: yield bind(kind, unbound, replaced()) });
    }
    if ('variables' in chosen) {
      // ∀x (∀y ¬r(x,y) ∨ …) is ∀x∀y (¬r(x,y) ∨ …).
      const renaming = apart(chosen.variables, used);
      for (const bound of chosen.variables) unbound.set(renaming.get(bound) ?? bound, chosen);
      return yield bind(kind, unbound, replaced([substitute(chosen.body, renaming), positive]));
    }
    // ∀x ((A ∧ B) ∨ …) is ∀x (A ∨ …) ∧ ∀x (B ∨ …).
    const cases: Formula[] = [];
    for (const part of operandsOf(operands[at])) cases.push(yield bind(kind, unbound, replaced(part)));
    return connective(junction === 'and' ? 'or' : 'and', cases);
  }

  const result = recurse(visit([statement.formula, true]));
  results.set(statement, result);
  return result;
}

/** Without negations at the top, and with an equivalence as two implications. */
function exposed([formula, positive]: Signed): Signed {
  let [inner, sign] = [formula, positive];
  for (; inner.kind === 'not'; inner = inner.operand) sign = !sign;
  if (inner.kind !== 'iff') return [inner, sign];
  const [left, right] = inner.operands;
  return [and([implies(left, right), implies(right, left)]), sign];
}

/** What an exposed formula is once its sign has moved inside. */
function kindOf([{ kind }, positive]: Signed): Kind | 'and' | 'or' | 'atom' {
  if (kind === 'atom') return kind;
  if (kind === 'forall' || kind === 'exists') return (kind === 'forall') === positive ? 'forall' : 'exists';
  return (kind === 'and') === positive ? 'and' : 'or';
}

function operandsOf([formula, positive]: Signed): Signed[] {
  if (!('operands' in formula)) return [];
  return formula.operands.map((part, at) => [part, formula.kind === 'implies' && at === 0 ? !positive : positive]);
}

function flattened(junction: 'and' | 'or', scope: readonly Signed[]): Signed[] {
  const operands: Signed[] = [];
  const seen = new Set<number>();
  const pending = scope.toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const signed = exposed(next);
    const key = 2 * signed[0].id + Number(signed[1]);
    if (seen.has(key)) continue;
    seen.add(key);
    if (kindOf(signed) !== junction) operands.push(signed);
    else for (const part of operandsOf(signed).reverse()) pending.push(part);
  }
  return operands;
}

/** Whether each case of the formula has a relativizer for one of the variables. */
function* offersRelativizer(
  operand: Signed,
  kind: Kind,
  variables: ReadonlySet<Expression>,
  known = new Map<number, boolean>(),
): Recursion<boolean> {
  const signed = exposed(operand);
  const [formula, positive] = signed;
  if (formula.kind === 'atom')
    return positive === (kind === 'exists') && formula.args.some((arg) => variables.has(arg));
  if ('variables' in formula) {
    const visible = new Set(variables);
    for (const bound of formula.variables) visible.delete(bound);
    const memo = visible.size === variables.size ? known : undefined;
    return kindOf(signed) === kind && (yield offersRelativizer([formula.body, positive], kind, visible, memo));
  }
  const key = 2 * formula.id + Number(positive);
  if (!known.has(key)) {
    const answers: boolean[] = [];
    for (const part of operandsOf(signed)) answers.push(yield offersRelativizer(part, kind, variables, known));
    known.set(key, kindOf(signed) === junctionUnder(kind) ? answers.includes(true) : !answers.includes(false));
  }
  return known.get(key) === true;
}

/** New names for those of the variables that are in use. */
function apart(variables: readonly Variable[], used: ReadonlySet<Variable>): Map<Variable, Variable> {
  const taken = new Set([...used, ...variables]);
  const renaming = new Map<Variable, Variable>();
  for (const bound of variables.filter((each) => used.has(each))) {
    let renamed = bound;
    while (taken.has(renamed)) renamed = variable(`${renamed.name}_`, bound.sort);
    taken.add(renamed);
    renaming.set(bound, renamed);
  }
  return renaming;
}

function missingRelativizer({ name, locate, location }: Statement, unbound: Unbound): InputError {
  const [[{ name: x }, quantifier]] = unbound;
  const form = quantifier.kind === 'forall' ? `∀${x} (r(…${x}…) → …)` : `∃${x} (r(…${x}…) ∧ …)`;
  return new InputError(
    `The quantifier over ${x} in ${JSON.stringify(name)} has no relativizer. ` +
      `An atom must say where its values come from, as in ${form}.`,
    locate?.(quantifier) ?? location,
  );
}

function requireRelational({ name, formula, location }: Statement): void {
  for (const part of subexpressions([formula])) {
    let fault: string | undefined;
    if (part.kind === 'atom' && part.symbol.interpreted)
      fault = isNumeric(part.args[0].sort) ? 'arithmetic' : 'equality';
    if (part.kind === 'compound' && part.args.length > 0) fault = `the function ${JSON.stringify(part.symbol.name)}`;
    if ('sort' in part && isNumeric(part.sort)) fault = 'arithmetic';
    if ('sort' in part && arrayParts(part.sort)) fault = 'an array';
    if (!fault) continue;
    const rule = 'A relativized formula has only relations, variables and constants';
    throw new InputError(`${rule}, but ${JSON.stringify(name)} has ${fault}.`, location);
  }
}

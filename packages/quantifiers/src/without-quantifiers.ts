/** Eliminates quantifiers from the inside out, as far as `forget` can. */
import {
  atom,
  compound,
  type Expression,
  type Formula,
  type Functor,
  fold,
  freeVariables,
  functionSymbol,
  negate,
  predicateSymbol,
  quantified,
  subexpressions,
  subformulasOf,
  substitute,
  symbolsOf,
  type Term,
  type Variable,
  variable,
  withParts,
} from '@craigtab/syntax';
import { atOnlyBound } from './at-only-bound.ts';
import { replaced } from './expressions.ts';
import { forget, type Helpers, type Turns } from './forget.ts';

/** An equivalent formula. A quantifier stays if it cannot be eliminated within the limit on atoms. */
export function* withoutQuantifiers(root: Formula, helpers: Helpers): Turns<Formula> {
  const order: Formula[] = [];
  fold<Formula, number>(
    root,
    (formula) => (formula.ground ? [] : subformulasOf(formula)),
    (formula) => order.push(formula),
  );
  const done = new Map<Formula, Formula>();
  for (const formula of order) {
    const parts = formula.ground ? [] : subformulasOf(formula).map((part) => done.get(part) as Formula);
    if (!('body' in formula)) done.set(formula, parts.length > 0 ? withParts(formula, parts) : formula);
    else {
      const signed = (part: Formula): Formula => (formula.kind === 'exists' ? part : helpers.normalize(negate(part)));
      const [body, left] = yield* eliminated(signed(parts[0]), formula.variables, helpers);
      done.set(
        formula,
        quantified(formula.kind, left, left.length < formula.variables.length ? signed(body) : parts[0]),
      );
    }
  }
  return done.get(root) as Formula;
}

/** For ∃variables body: another body, and the variables that are left. */
function* eliminated(given: Formula, variables: readonly Variable[], helpers: Helpers): Turns<[Formula, Variable[]]> {
  const free = freeVariables(given);
  const constants = new Map(
    free.map((each, at) => [each, compound(functionSymbol(`?free${at}`, 0, each.sort, 'skolem'))]),
  );
  let body = substitute(given, constants);
  const left = new Set(variables.filter((each) => constants.has(each)));
  const groups = left.size > 1 ? [[...left], ...[...left].map((each) => [each])] : [[...left]];
  for (const group of groups.filter(({ length }) => length > 0)) {
    if (!group.every((each) => left.has(each))) continue;
    const own = group.map((each) => constants.get(each) as Term);
    const result =
      (yield* forgetBesideQuantifiers(body, symbolsOf(own), helpers)) ??
      (own.length === 1 ? atOnlyBound(body, own[0]) : undefined);
    for (const each of result ? group : []) left.delete(each);
    body = result ?? body;
  }
  return [withVariables(body, constants), [...left]];
}

/** `forget` for a sentence. Its quantified parts count as atoms, so they must lack the symbols. */
export function* forgetBesideQuantifiers(
  sentence: Formula,
  symbols: ReadonlySet<Functor>,
  helpers: Helpers,
): Turns<Formula | undefined> {
  const parts = [...subexpressions([sentence])].filter((part) => 'body' in part);
  if ([...symbolsOf(parts)].some((symbol) => symbols.has(symbol))) return undefined;
  const names = parts.map((part, at) => [part, atom(predicateSymbol(`?part${at}`, 0, 'definer'))] as const);
  const result = yield* forget(replaced(sentence, names), symbols, helpers);
  return (
    result &&
    replaced(
      result,
      names.map(([part, name]) => [name, part]),
    )
  );
}

/** Puts variables in place of their constants. It goes through unused names, to avoid capture. */
export function withVariables(formula: Formula, constants: ReadonlyMap<Variable, Expression>): Formula {
  const unused = [...constants.keys()].map(({ sort }, at) => variable(`#${at}`, sort));
  const open = replaced(
    formula,
    [...constants.values()].map((constant, at) => [constant, unused[at]]),
  );
  return substitute(open, new Map([...constants.keys()].map((each, at) => [unused[at], each])));
}

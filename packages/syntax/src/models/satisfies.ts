import type { Checkpoint } from '../errors.ts';
import type { Atom, Expression, Formula, Quantified } from '../logic/formula.ts';
import type { Functor } from '../logic/functor.ts';
import { freeVariables } from '../logic/substitution.ts';
import type { Variable } from '../logic/term.ts';
import { hasTheory } from '../logic/theories.ts';
import { type Recursion, recurse } from '../logic/traverse.ts';
import type { Model } from '../model.ts';
import { Calculator } from './calculate.ts';
import { narrowQuantifier } from './narrow-quantifier.ts';
import { representativesIn } from './representatives.ts';

/** The most values of subformulas that are remembered at a time. */
const MOST_REMEMBERED = 2 ** 21;

/**
 * Whether all the sentences are true in the model. Quantifiers are narrowed, and the value of each compound part is
 * remembered for the values of its free variables, so the time depends on how many variables interact at once.
 */
export function satisfies(model: Model, sentences: readonly Formula[], checkpoint?: Checkpoint): boolean {
  if (hasTheory(sentences)) {
    const calculator = new Calculator(model, checkpoint);
    return sentences.every((sentence) => calculator.value(sentence) === 1);
  }
  const radix = [...model.sizes.values()].reduce((most, size) => Math.max(most, size), 2);
  const keyOf = (elements: readonly number[]): number | string => {
    const key = elements.reduce((sum, element) => sum * radix + element, 0);
    return key <= Number.MAX_SAFE_INTEGER ? key : elements.join();
  };
  const lookups = new Map<Functor, Map<number | string, number>>();
  for (const [symbol, { rows }] of model.tables) {
    lookups.set(symbol, new Map(rows.map((row) => [keyOf(row.slice(0, -1)), row[row.length - 1]])));
  }
  const assignment = new Map<Variable, number>();
  const elementOf = (variable: Variable): number => assignment.get(variable) ?? 0;
  const free = new Map<Expression, readonly Variable[]>();
  const narrowed = new Map<Quantified, Formula>();
  const remembered = new Map<Expression, Map<number | string, number>>();
  const representatives = representativesIn(model);
  let rangeOf: (variable: Variable) => readonly number[];
  let count = 0;

  function apply(symbol: Functor, args: readonly number[]): number {
    if (symbol.origin === 'equality') return Number(args[0] === args[1]);
    return lookups.get(symbol)?.get(keyOf(args)) ?? model.tables.get(symbol)?.otherwise ?? 0;
  }

  /** The value of a shallow term or literal, which is not worth a place on the heap. */
  function shallowValue(node: Expression, depth = 4): number | undefined {
    if (node.kind === 'variable') return elementOf(node);
    if (depth === 0 || node.size > 16) return undefined;
    if (node.kind === 'not') {
      const operand = shallowValue(node.operand, depth - 1);
      return operand === undefined ? undefined : 1 - operand;
    }
    if (node.kind !== 'atom' && node.kind !== 'compound') return undefined;
    const args = node.args.map((arg) => shallowValue(arg, depth - 1));
    return args.includes(undefined) ? undefined : apply(node.symbol, args as number[]);
  }

  function* value(node: Expression): Recursion<number> {
    const key = keyOf((free.get(node) ?? freeVariables(node, free)).map(elementOf));
    const known = remembered.get(node)?.get(key);
    if (known !== undefined) return known;
    const result = yield* compute(node);
    if (++count % MOST_REMEMBERED === 0) remembered.clear();
    remembered.set(node, (remembered.get(node) ?? new Map()).set(key, result));
    return result;
  }

  function* compute(node: Expression): Recursion<number> {
    switch (node.kind) {
      case 'variable':
        return elementOf(node);
      case 'compound':
      case 'atom': {
        const args: number[] = [];
        for (const arg of node.args) args.push(shallowValue(arg) ?? (yield value(arg)));
        return apply(node.symbol, args);
      }
      case 'not':
        return 1 - (yield value(node.operand));
      case 'implies':
        return (yield value(node.operands[0])) ? yield value(node.operands[1]) : 1;
      case 'iff':
        return Number((yield value(node.operands[0])) === (yield value(node.operands[1])));
      case 'and':
      case 'or': {
        const decisive = Number(node.kind === 'or');
        for (const operand of node.operands) {
          if ((shallowValue(operand) ?? (yield value(operand))) === decisive) return decisive;
        }
        return 1 - decisive;
      }
      default:
        if (guardOf(node)) return yield* join(node, guardOf(node) as Atom);
        if (node.variables.length === 1) return yield* range(node);
        if (!narrowed.has(node)) narrowed.set(node, narrowQuantifier(node, free));
        return yield value(narrowed.get(node) as Formula);
    }
  }

  function* range({ kind, variables: [bound], body }: Quantified): Recursion<number> {
    checkpoint?.();
    const decisive = Number(kind === 'exists');
    const outer = elementOf(bound);
    let result = 1 - decisive;
    for (const element of rangeOf(bound)) {
      assignment.set(bound, element);
      result = shallowValue(body) ?? (yield compute(body));
      if (result === decisive) break;
    }
    assignment.set(bound, outer);
    return result;
  }

  /** Ranges over the rows of the guard, and so copes with a relation of fifty columns. */
  function* join({ kind, variables, body }: Quantified, { symbol, args }: Atom): Recursion<number> {
    const decisive = Number(kind === 'exists');
    const outer = variables.map(elementOf);
    const given = args.map((arg) => (variables.includes(arg as Variable) ? undefined : shallowValue(arg)));
    let result = 1 - decisive;
    checkpoint?.();
    for (const row of model.tables.get(symbol)?.rows ?? []) {
      if (given.some((element, at) => element !== undefined && element !== row[at])) continue;
      checkpoint?.();
      for (const [at, arg] of args.entries())
        if (variables.includes(arg as Variable)) assignment.set(arg as Variable, row[at]);
      result = yield compute(body);
      if (result === decisive) break;
    }
    for (const [at, variable] of variables.entries()) assignment.set(variable, outer[at]);
    return result;
  }

  /** An atom with all the variables and with a finite table, outside which the body has no bearing on the quantifier. */
  function guardOf({ kind, variables, body }: Quantified): Atom | undefined {
    const [first] =
      body.kind === (kind === 'exists' ? 'and' : 'implies')
        ? body.operands
        : [kind === 'exists' ? body : body.kind === 'not' ? body.operand : undefined];
    if (first?.kind !== 'atom' || first.symbol.origin === 'equality' || model.tables.get(first.symbol)?.otherwise)
      return undefined;
    const isFlat = first.args.every(({ depth }) => depth === 0);
    return isFlat && variables.every((variable) => first.args.includes(variable)) ? first : undefined;
  }

  return sentences.every((sentence) => {
    rangeOf = representatives(sentence);
    return recurse(value(sentence)) === 1;
  });
}

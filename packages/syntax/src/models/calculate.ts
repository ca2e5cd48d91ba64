import { Q, type Rational } from '@craigtab/rational';
import { type Checkpoint, LimitError } from '../errors.ts';
import { calculate, numberIn } from '../logic/arithmetic.ts';
import type { Expression } from '../logic/formula.ts';
import type { Functor, Sort } from '../logic/functor.ts';
import { isNumeric } from '../logic/numeric-signature.ts';
import { fold, partsOf } from '../logic/traverse.ts';
import type { Model } from '../model.ts';

/**
 * The exact value of ground expressions in a model with numbers: a number, an element, or 0 and 1 for a formula. `known`
 * has values that are given. No quantifier can be evaluated over all numbers, so one is a `LimitError`.
 */
export function calculator(
  model: Model,
  known = new Map<Expression, Rational>(),
  checkpoint?: Checkpoint,
): (root: Expression) => Rational {
  const meaningOf = (sort: Sort, element: number): Rational =>
    isNumeric(sort) ? (Q.parse(model.numbers?.get(sort)?.[element] ?? '0') as Rational) : element;
  const lookups = new Map<Functor, Map<string, number>>();
  const lookUp = (symbol: Functor, args: readonly Rational[]): Rational => {
    const { rows = [], otherwise = 0 } = model.tables.get(symbol) ?? {};
    const keyOf = (row: readonly number[]): string =>
      symbol.argumentSorts.map((sort, at) => Q.text(meaningOf(sort, row[at]))).join();
    if (!lookups.has(symbol)) lookups.set(symbol, new Map(rows.map((row) => [keyOf(row), row[symbol.arity]])));
    return meaningOf(symbol.sort, lookups.get(symbol)?.get(args.map(Q.text).join()) ?? otherwise);
  };
  const combine = (node: Expression, parts: Rational[]): Rational => {
    checkpoint?.();
    if (node.kind === 'variable' || 'body' in node)
      throw new LimitError('A quantifier cannot be evaluated in a model with numbers.', 'size');
    if (node.kind === 'not') return Number(!parts[0]);
    if ('operands' in node) {
      if (node.kind === 'and' || node.kind === 'or')
        return Number(parts[node.kind === 'and' ? 'every' : 'some'](Boolean));
      return Number(node.kind === 'iff' ? parts[0] === parts[1] : !parts[0] || Boolean(parts[1]));
    }
    const { symbol } = node;
    if (!symbol.interpreted) return lookUp(symbol, parts);
    if (node.kind === 'compound') return numberIn(node) ?? calculate(symbol.name, parts) ?? lookUp(symbol, parts);
    const order = Q.compare(parts[0], parts[1]);
    return Number(symbol.name === '=' ? order === 0 : symbol.name === '<' ? order < 0 : order <= 0);
  };
  return (root) => fold(root, partsOf, combine, known);
}

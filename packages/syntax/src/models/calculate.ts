import { Q, type Rational } from '@craigtab/rational';
import { type Checkpoint, LimitError } from '../errors.ts';
import { calculate, numberIn } from '../logic/arithmetic.ts';
import { arrayParts } from '../logic/array-sort.ts';
import type { Expression } from '../logic/formula.ts';
import { BOOLEAN, type Functor, type Sort } from '../logic/functor.ts';
import { INTEGER, isNumeric } from '../logic/numeric-signature.ts';
import type { Compound } from '../logic/term.ts';
import { fold, partsOf } from '../logic/traverse.ts';
import { TRUTH } from '../logic/truth-values.ts';
import type { Model } from '../model.ts';
import { ArrayValues } from './array-values.ts';

/**
 * Exact values in a model with numbers or arrays: a number, an element, the number of an array, or 0 and 1 for a formula.
 * No quantifier can be evaluated over all numbers, so one is a `LimitError`.
 */
export class Calculator {
  readonly arrays: ArrayValues;
  /** The values so far. A caller may give some. */
  readonly known = new Map<Expression, Rational>();
  readonly #lookups = new Map<Functor, Map<string, number>>();

  constructor(
    private readonly model: Model,
    private readonly checkpoint?: Checkpoint,
  ) {
    this.arrays = new ArrayValues(model.sizes);
  }

  value(root: Expression): Rational {
    return fold(root, partsOf, this.#combine, this.known);
  }

  /** The value that an entry of a table stands for. */
  meaningOf(sort: Sort, element: number): Rational {
    const { numbers, arrays, sizes } = this.model;
    const parts = arrayParts(sort);
    if (parts) {
      const { rows = [], otherwise = 0 } = arrays?.get(sort)?.[element] ?? {};
      if (Object.values(parts).includes(TRUTH) && sizes.get(TRUTH) !== 2)
        throw new Error('it lacks the two truth values');
      const entries = rows.map(
        ([at, value]) => [this.meaningOf(parts.index, at), this.meaningOf(parts.element, value)] as const,
      );
      return this.arrays.numberOf(sort, entries, this.meaningOf(parts.element, otherwise));
    }
    const value = isNumeric(sort) ? Q.parse(numbers?.get(sort)?.[element] ?? '0') : element;
    const isElement =
      Number.isInteger(element) && element >= 0 && element < (sort === BOOLEAN ? 2 : (sizes.get(sort) ?? 1));
    if (value !== undefined && (isNumeric(sort) ? sort !== INTEGER || Q.isInteger(value) : isElement)) return value;
    throw new Error(`it has a value that is not of the sort ${sort}`);
  }

  #lookUp(symbol: Functor, args: readonly Rational[]): Rational {
    const { rows = [], otherwise = 0 } = this.model.tables.get(symbol) ?? {};
    const keyOf = (row: readonly number[]): string =>
      symbol.argumentSorts.map((sort, at) => Q.text(this.meaningOf(sort, row[at]))).join();
    if (!this.#lookups.has(symbol))
      this.#lookups.set(symbol, new Map(rows.map((row) => [keyOf(row), row[symbol.arity]])));
    return this.meaningOf(symbol.sort, this.#lookups.get(symbol)?.get(args.map(Q.text).join()) ?? otherwise);
  }

  #ofArrays({ symbol: { name, sort } }: Compound, [first, index, element]: readonly Rational[]): Rational {
    if (name !== 'store')
      return name === 'select' ? this.arrays.at(first, index) : this.arrays.numberOf(sort, [], first);
    const { exceptions, otherwise } = this.arrays.all[first as number];
    return this.arrays.numberOf(sort, [...exceptions.values(), [index, element]], otherwise);
  }

  readonly #combine = (node: Expression, parts: Rational[]): Rational => {
    this.checkpoint?.();
    if (node.kind === 'variable' || 'body' in node)
      throw new LimitError('A quantifier cannot be evaluated in a model with numbers or arrays.', 'size');
    if (node.kind === 'not') return Number(!parts[0]);
    if ('operands' in node) {
      if (node.kind === 'and' || node.kind === 'or')
        return Number(parts[node.kind === 'and' ? 'every' : 'some'](Boolean));
      return Number(node.kind === 'iff' ? parts[0] === parts[1] : !parts[0] || Boolean(parts[1]));
    }
    const { symbol } = node;
    if (!symbol.interpreted) return this.#lookUp(symbol, parts);
    if (node.kind === 'compound' && symbol.origin === 'array') return this.#ofArrays(node, parts);
    if (node.kind === 'compound') return numberIn(node) ?? calculate(symbol.name, parts) ?? this.#lookUp(symbol, parts);
    const order = Q.compare(parts[0], parts[1]);
    return Number(symbol.name === '=' ? order === 0 : symbol.name === '<' ? order < 0 : order <= 0);
  };
}

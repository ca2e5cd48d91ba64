import { Q, type Rational } from '@craigtab/rational';
import { LimitError } from '../errors.ts';
import { arrayParts } from '../logic/array-sort.ts';
import type { Sort } from '../logic/functor.ts';
import { isNumeric } from '../logic/numeric-signature.ts';

export interface ArrayValue {
  /** By the text of the index. */
  readonly exceptions: ReadonlyMap<string, readonly [index: Rational, element: Rational]>;
  readonly otherwise: Rational;
}

/** Numbers the arrays of a model so that equal ones get one number. The usual element of each is its most frequent one. */
export class ArrayValues {
  readonly all: ArrayValue[] = [];
  readonly #numbers = new Map<string, number>();

  constructor(private readonly sizes: ReadonlyMap<Sort, number>) {}

  at(array: Rational, index: Rational): Rational {
    const { exceptions, otherwise } = this.all[array as number];
    return exceptions.get(Q.text(index))?.[1] ?? otherwise;
  }

  /** Of two entries for an index, the later counts. */
  numberOf(sort: Sort, given: Iterable<readonly [Rational, Rational]>, usual: Rational): number {
    const { index } = arrayParts(sort) as { index: Sort };
    let [entries, otherwise] = [new Map([...given].map((entry) => [Q.text(entry[0]), entry])), usual];
    if (2 * entries.size >= this.#size(index)) {
      if (arrayParts(index)) throw new LimitError('An array has nearly all arrays of a sort as its indices.', 'size');
      const elements = Array.from({ length: this.#size(index) }, (_, at) => entries.get(String(at))?.[1] ?? usual);
      const countOf = (one: Rational): number => elements.filter((other) => Q.compare(one, other) === 0).length;
      otherwise = elements.reduce((a, b) => (countOf(b) > countOf(a) ? b : a));
      entries = new Map(elements.map((element, at) => [String(at), [at, element]]));
    }
    const kept = [...entries].filter(([, [, element]]) => Q.compare(element, otherwise) !== 0);
    kept.sort(([, [a]], [, [b]]) => Q.compare(a, b));
    const key = `${sort} ${Q.text(otherwise)} ${kept.map(([at, [, element]]) => `${at}:${Q.text(element)}`)}`;
    if (!this.#numbers.has(key)) this.#numbers.set(key, this.all.push({ exceptions: new Map(kept), otherwise }) - 1);
    return this.#numbers.get(key) as number;
  }

  #size(sort: Sort): number {
    const parts = arrayParts(sort);
    if (!parts) return isNumeric(sort) ? Number.POSITIVE_INFINITY : (this.sizes.get(sort) ?? 1);
    return this.#size(parts.element) === 1 ? 1 : this.#size(parts.element) ** this.#size(parts.index);
  }
}

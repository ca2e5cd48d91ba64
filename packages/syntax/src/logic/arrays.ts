/** The terms of the theory of arrays. Two arrays are equal if they have the same element at each index. */
import { arrayParts } from './array-sort.ts';
import { functionSymbol, type Sort } from './functor.ts';
import { type Compound, compound, type Term } from './term.ts';

const applied = (name: string, args: readonly Term[], sort: Sort): Compound =>
  compound(
    functionSymbol(
      name,
      args.map((arg) => arg.sort),
      sort,
      'array',
    ),
    args,
  );

/** The element at an index. */
export const select = (array: Term, index: Term): Compound =>
  applied('select', [array, index], arrayParts(array.sort)?.element ?? array.sort);

/** The array with another element at one index. */
export const store = (array: Term, index: Term, element: Term): Compound =>
  applied('store', [array, index, element], array.sort);

/** The array of the sort that has one element at all indices. Its symbol is named `const`. */
export const constantArray = (sort: Sort, element: Term): Compound => applied('const', [element], sort);

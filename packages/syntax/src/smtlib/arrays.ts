/** The theory ArraysEx, and constant arrays. */
import { arrayParts } from '../logic/array-sort.ts';
import { constantArray, select, store } from '../logic/arrays.ts';
import type { Expression } from '../logic/formula.ts';
import type { Sort } from '../logic/functor.ts';
import type { Term } from '../logic/term.ts';
import { holds, TRUTH } from '../logic/truth-values.ts';
import { converted } from '../read/numbers.ts';
import type { SmtNames } from './names.ts';
import { type SExpression, SmtError } from './s-expressions.ts';

export const isArrayWord = (word: string): boolean => word === 'select' || word === 'store';

/** `given` is the sort in `(as const sort)`. */
export function applyArrays(head: SExpression, args: readonly Term[], names: SmtNames, given?: Sort): Expression {
  const sort = given ?? args[0]?.sort ?? '';
  const parts = arrayParts(sort);
  if (!parts)
    throw new SmtError(
      `Expected ${given ? 'a sort of arrays' : 'an array as the first argument'} for ${head.text}.`,
      head,
    );
  const wanted = given ? [parts.element] : [sort, parts.index, parts.element].slice(0, head.text === 'select' ? 2 : 3);
  const terms = args.map((arg, at) => converted(arg, wanted[at] ?? arg.sort));
  if (terms.length !== wanted.length || terms.some((term, at) => term.sort !== wanted[at])) {
    const [one, other] = [wanted, args.map((arg) => arg.sort)].map((sorts) =>
      sorts.map((each) => names.sort(each)).join(' '),
    );
    throw new SmtError(`Expected arguments of the sorts (${one}) for ${head.text}, but found (${other}).`, head);
  }
  if (given) return constantArray(sort, terms[0]);
  if (head.text === 'store') return store(terms[0], terms[1], terms[2]);
  const element = select(terms[0], terms[1]);
  return element.sort === TRUTH ? holds(element) : element;
}

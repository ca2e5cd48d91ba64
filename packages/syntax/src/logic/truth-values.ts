/**
 * SMT-LIB passes formulas as arguments, and first-order logic does not. Such an argument is a term of a sort of its
 * own, in which two distinct objects stand for the truth values.
 */
import { equals, FALSE, type Formula, TRUE } from './formula.ts';
import { functionSymbol, type Sort } from './functor.ts';
import { type Compound, compound, type Term } from './term.ts';

/** No symbol of SMT-LIB has a backslash, so no script can declare this sort. */
export const TRUTH: Sort = '\\Bool';

export function truthTerm(value: boolean): Compound {
  return compound(functionSymbol(String(value), 0, TRUTH, 'distinct'));
}

/** The formula that says that the term is true. */
export function holds(term: Term): Formula {
  if (term === truthTerm(true)) return TRUE;
  return term === truthTerm(false) ? FALSE : equals(term, truthTerm(true));
}

/** The two elements of the sort that SMT-LIB's `Bool` has as an argument, an index or an element; none for another sort. */
export const truthValues = (sort: Sort): Compound[] => (sort === TRUTH ? [truthTerm(true), truthTerm(false)] : []);

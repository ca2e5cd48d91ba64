/** What the readers of arithmetic share: numerals, the conversion of integers, and the folding of constants. */
import { Q } from '@craigtab/rational';
import { LIMITS } from '../limits.ts';
import { calculate, comparison, numberIn, numeral, type Operator, operation } from '../logic/arithmetic.ts';
import { equals, type Formula } from '../logic/formula.ts';
import type { Sort } from '../logic/functor.ts';
import { INTEGER, isNumeric, NUMERIC_SORTS, REAL } from '../logic/numeric-signature.ts';
import type { Term } from '../logic/term.ts';

/** Why a written number cannot be read, if it cannot. */
export function numeralFault(written: string): string | undefined {
  const exponent = Math.abs(Number(/e([-+]?\d+)/i.exec(written)?.[1] ?? 0));
  if (written.length + exponent > LIMITS.digits)
    return `The number has more than the limit of ${LIMITS.digits} digits.`;
  return Q.parse(written) === undefined ? `${written} is no number.` : undefined;
}

/** Whether a term of the one sort can stand where the other is wanted. */
export const fits = (sort: Sort, wanted: Sort): boolean =>
  sort === wanted || (isNumeric(sort) && NUMERIC_SORTS.indexOf(sort) < NUMERIC_SORTS.indexOf(wanted));

/** The term in a sort that it fits; otherwise the term itself. */
export function converted(term: Term, sort: Sort): Term {
  if (term.sort === sort || !fits(term.sort, sort)) return term;
  const value = numberIn(term);
  return value === undefined ? operation('to_real', [term], sort) : numeral(Q.text(value), sort);
}

/** The numbers among the terms in the widest of their sorts, and at least in `least`. */
export function inOneSort(terms: readonly Term[], least: Sort = INTEGER): Term[] {
  const widest = terms.reduce((sort, term) => (fits(sort, term.sort) ? term.sort : sort), least);
  return terms.map((term) => converted(term, widest));
}

/** The operation, as a numeral if its arguments are. Only so does a factor such as `(- 2)` count as a constant. */
export function applied(name: Operator, given: readonly Term[]): Term {
  const args = inOneSort(given, name === '/' && given.every(({ sort }) => sort === INTEGER) ? REAL : INTEGER);
  if (args.length === 1 && (name === '+' || (name === 'to_int' && args[0].sort === INTEGER))) return args[0];
  const [term, values] = [operation(name, args), args.map(numberIn)];
  const value = values.every((each) => each !== undefined) ? calculate(name, values) : undefined;
  const text = value === undefined ? undefined : Q.text(value);
  return text && text.length <= LIMITS.digits ? numeral(text, term.sort) : term;
}

export function compared(sign: string, ...terms: [Term, Term]): Formula {
  const [left, right] = inOneSort(sign[0] === '>' ? terms.toReversed() : terms);
  return comparison(sign.length > 1 ? '<=' : '<', left, right);
}

export const isWhole = (term: Term): Formula => equals(term, converted(applied('to_int', [term]), term.sort));

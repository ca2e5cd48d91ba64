/** The sorts and the symbols of arithmetic. No other symbol can have the origin `arithmetic`. */
import { Q } from '@craigtab/rational';

/** The sort of the integers. */
export const INTEGER = '$int';
/** The sort of the rationals. */
export const RATIONAL = '$rat';
/** The sort of the reals. */
export const REAL = '$real';

/** Each can be converted to those after it. */
export const NUMERIC_SORTS: readonly string[] = [INTEGER, RATIONAL, REAL];

/** Whether the elements of the sort are numbers. */
export const isNumeric = (sort: string): boolean => sort === INTEGER || sort === REAL || sort === RATIONAL;

export function isArithmeticSignature(name: string, sorts: readonly string[], sort: string): boolean {
  const [first] = sorts;
  if (sorts.length === 0) {
    const value = /^-?\d+(\/\d+)?$/.test(name) ? Q.parse(name) : undefined;
    return value !== undefined && Q.text(value) === name && isNumeric(sort) && (sort !== INTEGER || Q.isInteger(value));
  }
  if (!isNumeric(first) || sorts.some((each) => each !== first)) return false;
  if (name === 'to_real') return sorts.length === 1 && NUMERIC_SORTS.indexOf(first) < NUMERIC_SORTS.indexOf(sort);
  if (name === 'to_int') return sorts.length === 1 && first !== INTEGER && sort === INTEGER;
  if (name === '<' || name === '<=') return sorts.length === 2 && sort === '$o';
  if (sort !== first) return false;
  if (name === '+') return sorts.length > 1;
  if (name === '-') return sorts.length < 3;
  return sorts.length === 2 && (name === '*' || (sort === INTEGER ? name === 'div' || name === 'mod' : name === '/'));
}

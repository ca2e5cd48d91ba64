/** The theories Ints, Reals and Reals_Ints. As in most solvers, an integer may stand where a real is meant. */
import { numeral } from '../logic/arithmetic.ts';
import { and, type Expression, equals, TRUE } from '../logic/formula.ts';
import type { Sort } from '../logic/functor.ts';
import { INTEGER, isNumeric, REAL } from '../logic/numeric-signature.ts';
import type { Term } from '../logic/term.ts';
import { applied, compared, converted, isWhole, numeralFault } from '../read/numbers.ts';
import type { Choices } from './choices.ts';
import { type SExpression, SmtError } from './s-expressions.ts';

export const ARITHMETIC = /^([-+*/]|[<>]=?|div|mod|abs|to_real|to_int|is_int)$/;

export const isNumeral = ({ kind, text }: SExpression): boolean => kind !== 'quoted' && /^-?\d[\d.]*$/.test(text);

/** `wholeSort` is that of a numeral without a point. */
export function readNumeral(token: SExpression, wholeSort: Sort): Term {
  const fault = numeralFault(token.text);
  if (fault) throw new SmtError(fault, token, true);
  return numeral(token.text, token.text.includes('.') ? REAL : wholeSort);
}

export function applyArithmetic(head: SExpression, given: readonly Expression[], choices: Choices): Expression {
  const name = head.text;
  const require = (holds: boolean, wanted: string): void => {
    if (!holds) throw new SmtError(`Expected ${wanted} for ${name}.`, head);
  };
  require(given.length > 0 &&
    given.every((arg) => 'sort' in arg && isNumeric(arg.sort)), 'arguments of the sort Int or Real');
  const args = given as readonly Term[];
  const [first] = args;
  if (/^(abs|to_real|to_int|is_int)$/.test(name)) require(args.length === 1, 'one argument');
  else if (!/^[-+*]$/.test(name)) require(args.length > 1, 'two or more arguments');
  switch (name) {
    case 'abs':
      return choices.choose(compared('<', first, numeral(0)), applied('-', args), first);
    case 'to_real':
      return converted(first, REAL);
    case 'is_int':
      return first.sort === INTEGER ? TRUE : isWhole(first);
    case 'to_int':
    case '+':
      return applied(name, args);
    case 'div':
    case 'mod':
      require(args.every(({ sort }) => sort === INTEGER), 'arguments of the sort Int');
      return args.reduce((left, right) => applied(name, [left, right]));
    case '-':
    case '*':
    case '/':
      return name === '-' && args.length === 1
        ? applied(name, args)
        : args.reduce((left, right) => applied(name, [left, right]));
    default:
      return and(args.slice(1).map((right, at) => compared(name, args[at], right)));
  }
}

/** `((_ divisible n) t)`. */
export function divisible(index: SExpression, [term, more]: readonly Expression[]): Expression {
  if (!/^0*[1-9]\d*$/.test(index.text) || more || !term || !('sort' in term) || term.sort !== INTEGER)
    throw new SmtError('Expected a positive numeral and one argument of the sort Int for divisible.', index);
  return equals(applied('mod', [term, readNumeral(index, INTEGER)]), numeral(0));
}

/** A numeral, which has the name of a reduced fraction, as a term of SMT-LIB. */
export function writeNumeral(name: string, sort: Sort): string {
  if (name[0] === '-') return `(- ${writeNumeral(name.slice(1), sort)})`;
  const [top, bottom] = name.split('/');
  return sort === INTEGER ? name : bottom ? `(/ ${top}.0 ${bottom}.0)` : `${top}.0`;
}

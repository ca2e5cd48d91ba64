/** The arithmetic of tff, read and written. A number's sort is that of its spelling: `1`, `1/1` or `1.0`. */
import { Q } from '@craigtab/rational';
import { numberIn, numeral } from '../logic/arithmetic.ts';
import { type Atom, type Formula, TRUE } from '../logic/formula.ts';
import { INTEGER, isNumeric, RATIONAL, REAL } from '../logic/numeric-signature.ts';
import type { Compound, Term } from '../logic/term.ts';
import { applied, compared, converted, isWhole, numeralFault } from '../read/numbers.ts';
import type { Scanner, Token } from '../read/scanner.ts';
import type { Application } from '../read/signature.ts';
import { separated } from '../write/render.ts';

const minus = (term: Term): Term => applied('-', [term]);
const floor = (term: Term): Term => converted(applied('to_int', [term]), term.sort);
const isPositive = (term: Term): boolean => Q.sign(numberIn(term) ?? 0) > 0;
/** For a positive divisor, rounding down is what Euclid's division does. */
const divided =
  (name: 'div' | 'mod', needsPositive: boolean) =>
  (a: Term, b: Term): Term | undefined =>
    a.sort === INTEGER && (!needsPositive || isPositive(b)) ? applied(name, [a, b]) : undefined;

/** Each takes as many arguments as its function does, and gives nothing where it is not supported. */
const MEANINGS = new Map<string, (a: Term, b: Term) => Term | Formula | undefined>([
  ['$less', (a, b) => compared('<', a, b)],
  ['$lesseq', (a, b) => compared('<=', a, b)],
  ['$greater', (a, b) => compared('>', a, b)],
  ['$greatereq', (a, b) => compared('>=', a, b)],
  ['$is_int', (a) => (a.sort === INTEGER ? TRUE : isWhole(a))],
  ['$is_rat', (a) => (a.sort === REAL ? undefined : TRUE)],
  ['$uminus', minus],
  ['$sum', (a, b) => applied('+', [a, b])],
  ['$difference', (a, b) => applied('-', [a, b])],
  ['$product', (a, b) => applied('*', [a, b])],
  ['$quotient', (a, b) => applied('/', [converted(a, RATIONAL), converted(b, RATIONAL)])],
  ['$quotient_e', divided('div', false)],
  ['$remainder_e', divided('mod', false)],
  ['$quotient_f', divided('div', true)],
  ['$remainder_f', divided('mod', true)],
  ['$floor', floor],
  ['$ceiling', (a) => minus(floor(minus(a)))],
  ['$to_int', (a) => applied('to_int', [a])],
  ['$to_rat', (a) => (a.sort === REAL ? undefined : converted(a, RATIONAL))],
  ['$to_real', (a) => converted(a, REAL)],
]);

export const isArithmeticWord = (word: string): boolean => MEANINGS.has(word);

export function readArithmetic(scanner: Scanner, { head: { text, start }, args }: Application): Term | Formula {
  const meaning = MEANINGS.get(text);
  if (args.length !== meaning?.length || !args.every(({ sort }) => isNumeric(sort) && sort === args[0].sort)) {
    const wanted = meaning?.length === 1 ? 'one number' : 'two numbers of one sort';
    throw scanner.error(
      `Expected ${wanted} for ${text}, but found (${args.map(({ sort }) => sort).join(', ')}).`,
      start,
    );
  }
  const value = meaning(args[0], args[1]);
  if (!value) throw scanner.error(`${text} is not supported for these arguments.`, start);
  return value;
}

export function readNumeral(scanner: Scanner, { text, start }: Token): Term {
  const fault = numeralFault(text);
  if (fault) throw scanner.error(fault, start);
  return numeral(text, text.includes('/') ? RATIONAL : /[.e]/i.test(text) ? REAL : INTEGER);
}

const WORDS: Readonly<Record<string, string>> = {
  '<': '$less',
  '<=': '$lesseq',
  '-': '$difference',
  '*': '$product',
  '/': '$quotient',
  div: '$quotient_e',
  mod: '$remainder_e',
  to_int: '$to_int',
};

export function writeArithmetic({ symbol: { name, sort }, args }: Atom | Compound): (string | Term)[] {
  if (args.length === 0) {
    const [top, bottom] = name.split('/');
    if (sort !== REAL) return [sort === RATIONAL ? `${top}/${bottom ?? 1}` : name];
    return [bottom ? `$quotient(${top}.0,${bottom}.0)` : `${top}.0`];
  }
  if (name === '+')
    return ['$sum('.repeat(args.length - 1), args[0], ...args.slice(1).flatMap((arg) => [',', arg, ')'])];
  const word =
    name === 'to_real' ? `$to_${sort.slice(1)}` : name === '-' && args.length === 1 ? '$uminus' : WORDS[name];
  return [`${word}(`, ...separated(args, ','), ')'];
}

/** The terms and atoms of arithmetic. The functions mean what they do in SMT-LIB, and `to_int` rounds down. */
import { Q, type Rational } from '@craigtab/rational';
import { type Atom, atom } from './formula.ts';
import { BOOLEAN, type Functor, functionSymbol, type Sort } from './functor.ts';
import { INTEGER, REAL } from './numeric-signature.ts';
import { type Compound, compound, type Term } from './term.ts';

/** The functions of arithmetic. `+` takes two or more arguments, and `-` one or two. */
export type Operator = '+' | '-' | '*' | '/' | 'div' | 'mod' | 'to_real' | 'to_int';

/** Looking a symbol up by its whole signature is slow, so those in use are also kept here, by sort and name. */
const recent = new Map<Sort, Map<string, Functor>>();
const MOST_RECENT = 1000;

function symbolFor(name: string, arity: number, argumentSort: Sort, sort: Sort): Functor {
  const ofSort = recent.get(argumentSort) ?? new Map<string, Functor>();
  let symbol = ofSort.get(name);
  if (symbol?.arity === arity && symbol.sort === sort) return symbol;
  symbol = functionSymbol(name, new Array<Sort>(arity).fill(argumentSort), sort, 'arithmetic');
  if (ofSort.size > MOST_RECENT) ofSort.clear();
  recent.set(argumentSort, ofSort.set(name, symbol));
  return symbol;
}

/** The term for a number such as `5`, `-3/4` or `1.5`. The name of its symbol is the reduced fraction. */
export function numeral(value: string | number | bigint, sort: Sort = INTEGER): Compound {
  const parsed = Q.parse(String(value));
  if (parsed === undefined) throw new TypeError(`${value} is no number.`);
  return compound(symbolFor(Q.text(parsed), 0, sort, sort));
}

/** A function of arithmetic on terms of one sort. `to_real` converts to `sort`. */
export function operation(name: Operator, args: readonly Term[], sort: Sort = REAL): Compound {
  const result = name === 'to_real' ? sort : name === 'to_int' ? INTEGER : args[0].sort;
  return compound(symbolFor(name, args.length, args[0].sort, result), args);
}

/** The atom `left < right` or `left <= right`. */
export function comparison(name: '<' | '<=', left: Term, right: Term): Atom {
  return atom(symbolFor(name, 2, left.sort, BOOLEAN), [left, right]);
}

/** The value of a numeral, and nothing for any other term. */
export function numberIn(term: Term): Rational | undefined {
  return term.kind === 'compound' && term.symbol.origin === 'arithmetic' && term.args.length === 0
    ? Q.parse(term.symbol.name)
    : undefined;
}

/** The value of a function on numbers. Nothing for a division by zero, which a model may give any value. */
export function calculate(name: string, [a, ...rest]: readonly Rational[]): Rational | undefined {
  const [b] = rest;
  if (name === '+') return rest.reduce(Q.add, a);
  if (name === '-') return b === undefined ? Q.negated(a) : Q.minus(a, b);
  if (name === '*') return Q.times(a, b);
  if (name === 'to_real' || name === 'to_int') return name === 'to_int' ? Q.floor(a) : a;
  if (b === 0) return undefined;
  if (name === '/') return Q.over(a, b);
  return name === 'div' ? Q.quotient(a, b) : Q.minus(a, Q.times(b, Q.quotient(a, b)));
}

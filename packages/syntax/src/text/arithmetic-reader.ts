/**
 * The atoms and terms of a text with arithmetic or arrays.
 *
 *     atom    ::= name(sum, …) | sum (< | <= | > | >= | = | !=) sum …
 *     sum     ::= product (+ | -) product …
 *     product ::= factor (* | / | div | mod) factor …
 *     factor  ::= number | floor(sum) | - factor | ( sum ) | indexed
 *     indexed ::= name | name(sum, …) | array(sort, sort)(sum) | indexed[sum] | indexed[sum := sum]
 */
import { numeral, type Operator } from '../logic/arithmetic.ts';
import { arrayParts } from '../logic/array-sort.ts';
import { constantArray, select, store } from '../logic/arrays.ts';
import { and, type Formula, not } from '../logic/formula.ts';
import type { Sort } from '../logic/functor.ts';
import { INTEGER, isNumeric, REAL } from '../logic/numeric-signature.ts';
import type { Term } from '../logic/term.ts';
import { type Recursion, recurse } from '../logic/traverse.ts';
import { applied, compared, converted, fits, inOneSort, numeralFault } from '../read/numbers.ts';
import type { Scanner, Token } from '../read/scanner.ts';
import { type Application, equation } from '../read/signature.ts';
import { readName } from './binders.ts';
import { textSort } from './notation.ts';

const LEVELS = [
  ['+', '-'],
  ['*', '/', 'div', 'mod'],
];
const COMPARISONS = ['<', '<=', '>', '>=', '=', '!='];

const isAmong = (signs: readonly string[], { kind, text, gap }: Token): boolean =>
  (kind === 'sign' || (kind === 'word' && gap !== 'line')) && signs.includes(text);

/** Where those parentheses open that hold a term and no formula. It shows only in what follows them. */
export function termParentheses(scanner: Scanner): Set<number> {
  const [found, open] = [new Set<number>(), [] as number[]];
  for (let token = scanner.token, next = token; token.kind !== 'end'; token = next) {
    next = scanner.after(token);
    if (scanner.sees('(', token)) open.push(token.start);
    const start = scanner.sees(')', token) ? open.pop() : undefined;
    if (start !== undefined && isAmong([...LEVELS.flat(), ...COMPARISONS], next)) found.add(start);
  }
  return found;
}

/** What the names of a text mean. */
interface Names {
  readonly scanner: Scanner;
  term(application: Application): Term;
  predicate(application: Application): Formula;
  isDeclared(name: string): boolean;
  sort(): Sort;
}

/** A name that stands alone may yet be a predicate. */
type Value = Term | Application;

export class ArithmeticReader {
  constructor(private readonly names: Names) {}

  atomic(): Formula {
    const { scanner } = this.names;
    const first = recurse(this.#operands(0, 0));
    if (!isAmong(COMPARISONS, scanner.token)) {
      if ('head' in first) return this.names.predicate(first);
      throw scanner.expected('a comparison');
    }
    const links: Formula[] = [];
    for (let left = this.#asTerm(first); isAmong(COMPARISONS, scanner.token); ) {
      const sign = scanner.next();
      const right = this.term();
      const [one, other] = sign.text.endsWith('=') && !/[<>]/.test(sign.text) ? inOneSort([left, right]) : [];
      const equal = one && equation(scanner, one, other, sign.start);
      links.push(
        equal
          ? sign.text === '='
            ? equal
            : not(equal)
          : compared(sign.text, this.#number(left, sign), this.#number(right, sign)),
      );
      left = right;
    }
    return and(links);
  }

  term(): Term {
    return this.#asTerm(recurse(this.#operands(0, 0)));
  }

  *#operands(level: number, depth: number): Recursion<Value> {
    const { scanner } = this.names;
    const operand = (): Recursion<Value> => (level === 0 ? this.#operands(1, depth) : this.#factor(depth));
    let value = yield operand();
    while (isAmong(LEVELS[level], scanner.token)) {
      const sign = scanner.next();
      const args = [this.#number(value, sign)];
      do args.push(this.#number(yield operand(), sign));
      while (sign.text === '+' && scanner.take('+'));
      if (sign.kind === 'word' && args.some(({ sort }) => sort !== INTEGER))
        throw scanner.error(`Expected integers for ${sign.text}. Declare one as in "declare x: int".`, sign.start);
      value = applied(sign.text as Operator, args);
    }
    return value;
  }

  *#factor(depth: number): Recursion<Value> {
    const { scanner } = this.names;
    scanner.checkNesting(depth);
    const first = scanner.token;
    if (scanner.take('-')) return applied('-', [this.#number(yield this.#factor(depth + 1), first)]);
    if (scanner.take('(')) {
      const inner = this.#asTerm(yield this.#operands(0, depth + 1));
      scanner.expect(')');
      return inner;
    }
    if (
      first.kind === 'word' &&
      first.text === 'array' &&
      !this.names.isDeclared('array') &&
      scanner.sees('(', scanner.after(first))
    ) {
      const sort = this.names.sort();
      scanner.expect('(', '"(" and the element of a constant array');
      const element = this.#inSort(yield this.#operands(0, depth + 1), arrayParts(sort)?.element, first);
      scanner.expect(')');
      return yield* this.#indexed(constantArray(sort, element), depth);
    }
    const head = readName(scanner, 'a term');
    if (head.kind === 'number') {
      const fault = numeralFault(head.text);
      if (fault) throw scanner.error(fault, head.start);
      return numeral(head.text, /^\d+$/.test(head.text) ? INTEGER : REAL);
    }
    const args: Term[] = [];
    if (scanner.token.gap !== 'line' && scanner.take('(')) {
      do args.push(this.#asTerm(yield this.#operands(0, depth + 1)));
      while (scanner.take(','));
      scanner.expect(')', '"," or ")"');
    }
    const isFloor =
      head.kind === 'word' && head.text === 'floor' && args.length === 1 && !this.names.isDeclared('floor');
    return isFloor ? applied('to_int', [this.#number(args[0], head)]) : yield* this.#indexed({ head, args }, depth);
  }

  *#indexed(start: Value, depth: number): Recursion<Value> {
    const { scanner } = this.names;
    let value = start;
    while (scanner.token.gap === 'none' && scanner.sees('[')) {
      const [array, sign] = [this.#asTerm(value), scanner.next()];
      const parts = arrayParts(array.sort);
      if (!parts)
        throw scanner.error(
          'Expected an array before "[". Declare one as in "declare a: array(int, int)".',
          sign.start,
        );
      const index = this.#inSort(yield this.#operands(0, depth + 1), parts.index, sign);
      value = scanner.take(':=')
        ? store(array, index, this.#inSort(yield this.#operands(0, depth + 1), parts.element, sign))
        : select(array, index);
      scanner.expect(']');
    }
    return value;
  }

  #inSort(value: Value, sort: Sort | undefined, sign: Token): Term {
    const term = this.#asTerm(value);
    if (sort && fits(term.sort, sort)) return converted(term, sort);
    const found = `found the sort ${textSort(term.sort)}`;
    const advice = sort === INTEGER && term.sort === REAL ? ' Declare an integer as in "declare i: int".' : '';
    throw this.names.scanner.error(
      `Expected the sort ${textSort(sort ?? '')} for this array, but ${found}.${advice}`,
      sign.start,
    );
  }

  #asTerm(value: Value): Term {
    return 'head' in value ? this.names.term(value) : value;
  }

  #number(value: Value, sign: Token): Term {
    const term = this.#asTerm(value);
    if (isNumeric(term.sort)) return term;
    throw this.names.scanner.error(
      `Expected numbers for ${sign.text}, but found the sort ${textSort(term.sort)}.`,
      sign.start,
    );
  }
}

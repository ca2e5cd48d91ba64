import { arraySort } from '../logic/array-sort.ts';
import { BOOLEAN, type Sort } from '../logic/functor.ts';
import { INTEGER, RATIONAL, REAL } from '../logic/numeric-signature.ts';
import { type Variable, variable } from '../logic/term.ts';
import type { Scanner, Token } from '../read/scanner.ts';
import type { Signature } from '../read/signature.ts';
import { nameOf } from './lexicon.ts';

export function isName({ kind }: Token): boolean {
  return kind === 'word' || kind === 'quoted';
}

/** Consumes a word or a quoted name; the token that it gives has the name as its text. */
export function readName(scanner: Scanner, wanted: string): Token {
  if (scanner.token.kind === 'sign' || scanner.token.kind === 'end') throw scanner.expected(wanted);
  const token = scanner.next();
  return token.kind === 'word' ? { ...token, text: nameOf(token.text) } : token;
}

const NUMBERS = new Map([
  ['int', INTEGER],
  ['ℤ', INTEGER],
  ['rat', RATIONAL],
  ['real', REAL],
  ['ℝ', REAL],
]);

const DEEPEST_ARRAY = 100;

/** The names of the numeric sorts are ordinary ones in a text without arithmetic. */
export function readSort(scanner: Scanner, signature: Signature, depth = 0): Sort {
  if (!isName(scanner.token) || scanner.token.text === BOOLEAN) throw scanner.expected('a sort');
  const { kind, text } = readName(scanner, 'a sort');
  if (signature.defaultSort !== REAL || kind !== 'word') return text;
  if (text !== 'array' || scanner.token.gap !== 'none' || !scanner.take('('))
    return NUMBERS.get(text.toLowerCase()) ?? text;
  if (depth > DEEPEST_ARRAY) throw scanner.error(`Arrays are nested deeper than the limit of ${DEEPEST_ARRAY}.`);
  const index = readSort(scanner, signature, depth + 1);
  scanner.expect(',', '"," and the sort of the elements');
  const element = readSort(scanner, signature, depth + 1);
  scanner.expect(')');
  return arraySort(index, element);
}

/** The sort of a variable that has none written. */
export function defaultSort(scanner: Scanner, signature: Signature): Sort {
  signature.warnOfDefault(scanner, scanner.token.start);
  return signature.defaultSort;
}

/** Reads the variables of a quantifier: `x`, `x y`, `x, y` or `x y: sort, z`. A sort reaches back to the last comma. */
export function readBinders(scanner: Scanner, signature: Signature): Variable[] {
  const variables: Variable[] = [];
  for (;;) {
    if (scanner.token.kind !== 'word') throw scanner.expected('a variable');
    const names = [readName(scanner, 'a variable').text];
    while (isBinder(scanner, scanner.token)) names.push(readName(scanner, 'a variable').text);
    const sort = takeSort(scanner, signature) ?? defaultSort(scanner, signature);
    for (const name of names) variables.push(variable(name, sort));
    if (!scanner.sees(',') || !isBinder(scanner, scanner.after(scanner.token))) return variables;
    scanner.next();
  }
}

/** Consumes a quantifier in parentheses of its own, as in `(∀x)(∃y, z) p(x, y, z)`. */
export function takeEnclosedQuantifier(
  scanner: Scanner,
  signature: Signature,
): { kind: 'forall' | 'exists'; variables: Variable[] } | undefined {
  if (!scanner.sees('(')) return undefined;
  let token = scanner.after(scanner.token);
  const { text: kind } = token;
  if (token.kind !== 'sign' || (kind !== 'forall' && kind !== 'exists')) return undefined;
  const variables: Variable[] = [];
  do {
    token = scanner.after(token);
    if (token.kind !== 'word') return undefined;
    variables.push(variable(nameOf(token.text), signature.defaultSort));
    token = scanner.after(token);
  } while (scanner.sees(',', token));
  if (!scanner.sees(')', token)) return undefined;
  signature.warnOfDefault(scanner, scanner.token.start);
  while (!scanner.take(')')) scanner.next();
  return { kind, variables };
}

/** In `∀x y p(x, y)` the y is one more variable, and the p is not: what follows it could not follow an atom. */
function isBinder(scanner: Scanner, token: Token): boolean {
  if (token.kind !== 'word') return false;
  const next = scanner.after(token);
  if (next.kind !== 'sign') return next.kind !== 'end' && next.gap !== 'line';
  if (next.text === '(') return next.gap !== 'none' || /^[u-z]\d*$/.test(token.text);
  return ['.', ':', ',', '[', '{', '~', 'forall', 'exists'].includes(next.text);
}

/** A colon starts a sort in `∀x: person. p(x)`, and the body in `∀x: p(x)`. */
function takeSort(scanner: Scanner, signature: Signature): Sort | undefined {
  if (!scanner.sees(':')) return undefined;
  const name = scanner.after(scanner.token);
  if (!isName(name)) return undefined;
  const next = scanner.after(name);
  const bodyFollows = isName(next) || (scanner.sees('(', next) && next.gap !== 'none');
  const isArray = signature.defaultSort === REAL && name.text === 'array' && !signature.has('array');
  if (!isArray && !bodyFollows && !['.', ',', ':', '~', 'forall', 'exists'].some((sign) => scanner.sees(sign, next)))
    return undefined;
  scanner.next();
  return readSort(scanner, signature);
}

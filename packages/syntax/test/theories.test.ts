import { expect, test } from 'vitest';
import { and, InputError, parseFormula, parseProblem, writeFormula, writeProblem } from '../src/index.ts';

const formulaOf = (text) => and(parseProblem(text).statements.map(({ formula }) => formula));
const NUMBERS = [
  'declare x, y: int; -3 < x - (y - 1) & x div 2 = 2 * (y mod -3)',
  'declare n: int; forall r: real. (floor(r) <= n | f(r / 3) != -0.25 * n)',
  'declare x: int; x = 123456789012345678901234567890',
];
const ARRAYS = [
  'declare a, b: array(int, array(int, real)), i: int; a[i := b[0][i := 1.5]] = b',
  'declare a: array(key, int), declare k: key; a != array(key, int)(0)[k := 1]',
];

test.each([
  ...NUMBERS.flatMap((text) => ['text', 'json', 'smtlib', 'tptp'].map((format) => [text, format])),
  ...ARRAYS.flatMap((text) => ['text', 'json', 'smtlib'].map((format) => [text, format])),
])('%s is written as %s in a way that is read and written alike again', (text, format) => {
  const written = writeProblem(parseProblem(text, { loneFormula: 'axiom' }), format);
  expect(writeProblem(parseProblem(written), format)).toBe(written);
  if (format === 'text' || format === 'json') expect(formulaOf(written)).toBe(formulaOf(text));
});

test.each([
  ['p(1) & -q', "p('1') & ~q"],
  ['declare c: int; p(c) <- q', 'q -> p(c)'],
  ['0 < x < y', '0 < x & x < y'],
  ['(x + 1) * 2 >= y', 'y <= (x + 1) * 2'],
])('%s is read as %s', (text, expected) => {
  expect(writeFormula(parseFormula(text))).toBe(expected);
});

test('the default sort is named in a warning, just where it is used', () => {
  expect(parseProblem('x < 1').warnings).toMatchObject([{ message: expect.stringContaining('read as a real') }]);
  expect(parseProblem('declare x: int, y z: real; (forall u: int. x + u < y) -> z < 0').warnings).toEqual([]);
});

test.each([
  ['x < 1e99999999', /digits|exponent/],
  ['x div 2 = 1', /declare x: int/],
  ['declare a: array(int, int); a[i] = 0', /declare i: int/],
  ['tff(a, axiom, $less(1, 2.0)).', /sort|\$int/],
])('%s is refused with its cause', (text, cause) => {
  expect(() => parseProblem(text)).toThrow(InputError);
  expect(() => parseProblem(text)).toThrow(cause);
});

test.each([
  ['fof(a, axiom, p(1, -2/3, 1.5E3) & $$own(a)).', 'p(1,-2/3,1.5E3) & $$own(a)'],
  ['tff(a, axiom, ![X: $rat]: $less($sum(X, 1/3), 1/1)).', '$less($sum(X,1/3),1/1)'],
])('TPTP is written as it was read: %s', (text, expected) => {
  expect(writeProblem(parseProblem(text), 'tptp')).toContain(expected);
});

test('fof output has no name at two arities', () => {
  const [, first, second] = /(\w+)\(a\) & (\w+)\(a,b\)/.exec(writeFormula(parseFormula('p(a) & p(a, b)'), 'tptp'));
  expect(first).not.toBe(second);
});

import { writeFormula } from '@craigtab/syntax';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project } from '../src/index.ts';
import { compile } from './random-arithmetic.ts';

test.each([
  ['(p -> q) & (q -> r)', { keep: ['p', 'r'] }, 'p -> r'],
  ['p & q | r', { keep: ['p', 'r'], weakest: true }, 'r'],
  ['x < a & 2 * a < y', { keep: ['x', 'y'] }, '2 * x < y'],
  ['declare x, a: int; x = 3 * a', { keep: ['x'] }, 'x mod 3 = 0'],
  ['(forall x. (p(x) -> q(x))) & forall x. (q(x) -> r(x))', { keep: ['p', 'r'] }, 'forall x. (p(x) -> r(x))'],
])('%s with %j is %s', async (formula, options, expected) => {
  expect(writeFormula((await project(formula, options)).projection)).toBe(expected);
});

test('it gives up where the result is not first-order', async () => {
  const reachable = 'p(a) & ~p(b) & forall x. (p(x) -> p(f(x)))';
  expect(await project(reachable, { keep: ['a', 'b', 'f'] })).toMatchObject({
    status: 'gave-up',
    reason: expect.stringContaining('p cannot be eliminated'),
  });
});

test('a projection of integers holds just where some value of the hidden one makes the formula true', async () => {
  const factor = fc.constantFrom('(- 2)', '(- 1)', '0', '1', '2', '3');
  const comparison = fc
    .tuple(fc.constantFrom('<', '<=', '=', 'distinct'), factor, factor, factor, factor)
    .map(([sign, a, b, c, d]) => `(${sign} (+ (* ${a} h) (* ${b} x)) (+ (* ${c} y) ${d}))`);
  const formulas = fc.tuple(comparison, comparison, comparison).map(([a, b, c]) => `(and ${a} (or ${b} ${c}))`);
  const around = (radius) => Array.from({ length: 2 * radius + 1 }, (_, at) => at - radius);
  for (const formula of fc.sample(formulas, { seed: 15, numRuns: 40 })) {
    const script = `(declare-const x Int)(declare-const y Int)(declare-const h Int)(assert (and (= (+ x y) (+ y x)) ${formula}))`;
    const { projection } = await project(script, { keep: ['x', 'y'] });
    const [whole, projected] = [formula, writeFormula(projection, 'smtlib')].map(compile);
    const table = (holds) => around(3).flatMap((x) => around(3).map((y) => holds({ x, y })));
    expect(table(projected), formula).toEqual(table((values) => around(30).some((h) => whole({ ...values, h }))));
  }
});

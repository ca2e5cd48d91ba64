import { parseFormula } from '@craigtab/syntax';
import { expect, test } from 'vitest';
import { isLemma } from '../src/index.ts';

function accepts(sort, clause, rule, ...weights) {
  const formula = parseFormula(`declare x, y, z: ${sort}; ${clause}`);
  return isLemma(formula.operands ?? [formula], { rule, weights });
}

test.each([
  ['real', '~(x < y) | ~(2 * y <= 2 * x)', 'farkas', '2', '1'],
  ['real', '~(x + 1 = y) | ~(x >= y)', 'farkas', '1', '1'],
  ['real', '~(y = x + 1) | ~(x >= y)', 'farkas', '-1/2', '1/2'],
  ['real', 'x = y | x < y | y < x', 'trichotomy'],
  ['int', 'x + 2 * y <= 3 | 4 <= x + 2 * y', 'split'],
  ['int', '3 * (x div 3) <= x', 'division'],
  ['int', 'x < -3 * (x div -3) + 3', 'division'],
])('over %s, %s is a lemma by %s', (...lemma) => {
  expect(accepts(...lemma)).toBe(true);
});

test.each([
  ['another weight', 'real', '~(x < y) | ~(2 * y <= 2 * x)', 'farkas', '1', '1'],
  ['negative weights', 'real', '~(x < y + 1) | ~(y < x)', 'farkas', '-1', '-1'],
  ['weights of zero', 'real', '~(x < y) | ~(y < z)', 'farkas', '0', '0'],
  ['a missing weight', 'real', '~(x < y) | ~(y < x)', 'farkas', '1'],
  ['a weight that is no number', 'real', '~(x < y) | ~(y < x)', 'farkas', '1/0', '1/0'],
  ['a flipped sign', 'real', 'x < y | ~(2 * y <= 2 * x)', 'farkas', '2', '1'],
  ['lost strictness', 'real', '~(x <= y) | ~(y <= x)', 'farkas', '1', '1'],
  ['an equation as conclusion', 'real', 'x = y | ~(x < y)', 'farkas', '-1', '1'],
  ['a product of unknowns', 'real', '~(x * y < 0) | ~(0 < x * z)', 'farkas', '1', '1'],
  ['two of three cases', 'real', 'x = y | x < y | x < y + 1', 'trichotomy'],
  ['a real taken for an integer', 'real', 'x <= 3 | 4 <= x', 'split'],
  ['a gap', 'int', 'x <= 3 | 5 <= x', 'split'],
  ['a bound that is not whole', 'int', 'x <= 0.5 | 1.5 <= x', 'split'],
  ['a remainder that is too small', 'int', 'x < 3 * (x div 3) + 2', 'division'],
  ['a division by zero', 'int', '0 * (x div 0) <= x', 'division'],
])('%s is rejected', (_, ...lemma) => {
  expect(accepts(...lemma)).toBe(false);
});

import { parseFormula } from '@craigtab/syntax';
import { expect, test } from 'vitest';
import { hasSmallModel } from './brute-force.ts';
import { tryRandomProblem } from './random-problems.ts';

// RANDOM_PROBLEMS=100000 makes this a long run.
const COUNT = Number(process.env.RANDOM_PROBLEMS ?? 450);

test.each([
  ['forall x. exists y. (r(x, y) & x != y)', true],
  ['(forall x y. x = y) & p("a") & p("b")', false],
  ['p(a) & ~p(b) & a = b', false],
])('the oracle tells whether %s has a model', (text, expected) => {
  expect(hasSmallModel([parseFormula(text)])).toBe(expected);
});

test('every backend and kind agrees with brute force', { timeout: 2000 * COUNT }, async () => {
  const counts = { proved: 0, disproved: 0 };
  for (let seed = 0; seed < COUNT; seed++) {
    const outcome = await tryRandomProblem(seed);
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  }
  expect(counts.proved).toBeGreaterThan(COUNT / 5);
  expect(counts.disproved).toBeGreaterThan(COUNT / 5);
});

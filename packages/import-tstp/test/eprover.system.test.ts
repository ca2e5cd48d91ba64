import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eprover } from '../src/node/index.ts';
import { outcome } from './support.ts';

const sorted = (sort) => `
  tff(s, type, one: $tType). tff(t, type, 'many things': $tType).
  tff(f, type, f: (one * one) > 'many things'). tff(p, type, p: 'many things' > $o). tff(b, type, b: 'many things').
  tff(collapse, axiom, ![X: ${sort}, Y: ${sort}]: X = Y).
  tff(tell, axiom, ![X: one, Y: one]: p(f(X, Y)) & ~p(b)).`;

test.each([
  ['group theory', readFileSync(new URL('fixtures/group.p', import.meta.url), 'utf8'), 'refuted'],
  ['Skolem functions', 'fof(a, conjecture, ?[X]: ![Y]: (drinks(X) => drinks(Y))).', 'refuted'],
  ['one name with three uses', 'cnf(a, axiom, p(p) | p). cnf(b, axiom, ~p(X)). cnf(c, axiom, ~p).', 'refuted'],
  ['distinct objects', 'cnf(a, axiom, f(X) = "a"). cnf(b, axiom, f(b) = "b").', 'refuted'],
  ['numbers, which differ', 'cnf(a, axiom, 1 = 2).', 'refuted'],
  ['the empty clause', 'cnf(a, axiom, $false).', 'refuted'],
  ['no clause', 'fof(a, axiom, $true).', 'satisfiable'],
  ['an equation on the sort that matters', sorted("'many things'"), 'refuted'],
  ['an equation on another sort', sorted('one'), 'satisfiable'],
])('%s', async (_, problem, status) => {
  expect(await outcome(eprover(), problem)).toMatchObject({ status });
});

test('a refutation with splitting still leads to a tableau', async () => {
  const problem = `cnf(a, axiom, p(X) | q(Y)). cnf(b, axiom, ~p(a) | ~p(b)). cnf(c, axiom, ~q(a) | ~q(b)).`;
  const backend = eprover({ arguments: ['--split-clauses=7', '--split-aggressive'] });
  expect(await outcome(backend, problem)).toMatchObject({ status: 'refuted' });
});

test('when the time for --auto is up, the later strategies take over', async () => {
  const problem = readFileSync(new URL('fixtures/group.p', import.meta.url), 'utf8');
  expect(await outcome(eprover(), problem, undefined, 0)).toMatchObject({ status: 'refuted' });
});

test('it is available', async () => {
  expect(await eprover().unavailable()).toBeUndefined();
});

import { formulasOf, writeFormula } from '@craigtab/syntax';
import { tableauToJson } from '@craigtab/tableau';
import { expect, test } from 'vitest';
import { interpolate } from '../src/index.ts';

const noise = Array.from({ length: 5000 }, (_, at) => `forall x. (n${at}(x) -> exists y. m${at}(x, y))`).join('\n');
const theory = `${noise}\nforall x. (man(x) -> exists y. father(y, x))\nman(plato)`;

test('a goal is proved from the relevant part of a large theory, and that proof opens again', async () => {
  const problem = `${theory} |= exists y. father(y, plato)`;
  const { entailment, interpolant, tableau, clauses } = await interpolate(problem);
  expect(formulasOf(entailment)).toHaveLength(3);
  expect(writeFormula(interpolant)).toBe('exists x. father(x, plato)');
  const text = JSON.stringify(tableauToJson(tableau, clauses));
  expect((await interpolate(problem, { tableau: { text } })).interpolant).toBe(interpolant);
});

test('a part that has a model says nothing of the whole', async () => {
  const problem = `${theory}\nfar & ~far |= unrelated(plato)`;
  const { status, entailment, tableau, clauses } = await interpolate(problem, { jobs: 1 });
  expect([status, formulasOf(entailment).length]).toEqual(['proved', 5004]);
  const text = JSON.stringify(tableauToJson(tableau, clauses));
  expect((await interpolate(problem, { tableau: { text } })).status).toBe('proved');
});

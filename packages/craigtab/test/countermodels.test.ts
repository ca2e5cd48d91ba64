import { parseFormula, satisfies } from '@craigtab/syntax';
import { expect, test } from 'vitest';
import { prove } from '../src/index.ts';

const F = 'forall x. exists y. r(x, y) & (q | ~q)';
const G = 'exists y. forall x. r(x, y)';

test.each(['models', 'sat', 'saturation'])(
  'a disproof by %s has a model of just the symbols of F and G',
  async (prover) => {
    const { status, model } = await prove(`${F} |= ${G}`, { prover, timeout: 500 });
    expect(status).toBe('disproved');
    expect([...model.tables.keys()].map(({ name }) => name)).toEqual(['r', 'q']);
    expect([F, G].map((text) => satisfies(model, [parseFormula(text)]))).toEqual([true, false]);
  },
);

test('with one job, a small countermodel is found while the leading prover still has its lead', async () => {
  const axioms = 'forall x y z. m(m(x, y), z) = m(x, m(y, z)), forall x. (p(x) -> p(m(x, f(x)))), p(a)';
  const { status, backend } = await prove(`${axioms} |= forall x y. m(x, y) = m(y, x)`, { jobs: 1, steps: 35 });
  expect([status, backend]).toEqual(['disproved', 'models']);
});

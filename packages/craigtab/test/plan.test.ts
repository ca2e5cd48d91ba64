import { readFileSync } from 'node:fs';
import { runPlan, writePlan } from '@craigtab/reformulate';
import { checkTableau } from '@craigtab/tableau';
import { expect, test } from 'vitest';
import { plan } from '../src/index.ts';
import { directRows, randomSchemas, sorted, sourcesOf } from './random-schemas.ts';

const bookshop = readFileSync(new URL('../../../examples/plans/bookshop.plan', import.meta.url), 'utf8');
const methodsOf = (found) =>
  writePlan(found)
    .match(/(?<=via )\w+/g)
    .sort()
    .join(' ');

test('on databases that satisfy the constraints, each plan gives the rows of its query', async () => {
  let rows = 0;
  for (const { text, problem, databases } of randomSchemas(1, 40)) {
    const {
      status,
      plans = [],
      unreachable,
    } = await plan(problem, { limit: 3, onWarning: ({ message }) => expect.fail(message) });
    if (status !== 'proved') expect(unreachable.length, text).toBeGreaterThan(0);
    for (const db of plans.length > 0 ? databases : []) {
      const expected = sorted(directRows(db, problem));
      for (const each of plans) expect(sorted(await runPlan(each, sourcesOf(db, problem))), text).toEqual(expected);
      rows += expected.length;
    }
  }
  expect(rows).toBeGreaterThan(50);
});

test('plans come from checked tableaux, cheapest first', async () => {
  const { plans, tableau, clauses } = await plan(bookshop, { limit: 5 });
  checkTableau(tableau, clauses);
  expect(plans.map((each) => [each.cost, methodsOf(each)])).toEqual([
    [5, 'lookup reservation shops stock_list'],
    [24, 'reservation search shops stock_list'],
  ]);
});

test('a dear scan loses to a detour that the first tableau does not take', async () => {
  const problem = `relation r(a, b). relation s(a, c). relation t(a)
    access r() cost 10. access r(a). access t()
    constraint r(X, _) -> s(X, Y). constraint s(X, _) -> exists Z. s(X, Z), t(X)
    query (X, Y) := r(X, Y)`;
  expect((await plan(problem, { effort: 0 })).plan.cost).toBe(10);
  expect(methodsOf((await plan(problem)).plan)).toBe('r_by_a t_all');
});

test('an access that a constraint makes needless is dropped', async () => {
  const result = await plan(
    'relation r(a). relation s(a). access r(). access s(). constraint r(X) -> s(X). query (X) := s(X), r(X)',
  );
  expect(methodsOf(result.plan)).toBe('r_all');
});

test('a key joins two views, and without it there is no plan', async () => {
  const views = `relation t(k, a, b). view u(K, A) := t(K, A, _). view v(K, B) := t(K, _, B)
    access u(). access v(K). query (A, B) := t(_, A, B)`;
  expect(methodsOf((await plan(`${views}. key t(k)`)).plan)).toBe('u_all v_by_K');
  expect(await plan(views)).toMatchObject({ status: 'disproved', unreachable: ['t'] });
});

test('twenty disjunctions in a query are not a million cases', async () => {
  const numbers = Array.from({ length: 20 }, (_, at) => at);
  const relations = numbers
    .flatMap((at) => [`a${at}`, `b${at}`])
    .map((name) => `relation ${name}(a). access ${name}(a)`);
  const query = `query (X) := p(X), ${numbers.map((at) => `(a${at}(X) | b${at}(X))`)}`;
  const result = await plan(['relation p(a). access p()', ...relations, query].join('\n'), { effort: 0, steps: 1000 });
  expect(result.plan.cost).toBe(41);
});

test('different constants are different values', async () => {
  const result = await plan('relation r(k, a). key r(k). query (K) := r(K, "x"), r(K, "y")');
  expect(writePlan(result.plan)).toBe('return no row');
});

test('only the relation that is out of reach is named', async () => {
  expect(await plan(bookshop.replace(/^constraint.*/m, ''))).toMatchObject({
    status: 'disproved',
    unreachable: ['stock'],
  });
});

test("the encoding's own names do not collide with the user's", async () => {
  const { plan: found } = await plan(`relation answer(a). relation known(a). relation answer_primed(a)
    access answer(). access known(a). access answer_primed(a). query (X) := answer(X), known(X), not answer_primed(X)`);
  const holding =
    (...values) =>
    ([value]) =>
      values.includes(value) ? [[value]] : [];
  const sources = {
    answer_all: () => [['1'], ['2'], ['3']],
    known_by_a: holding('1', '2'),
    answer_primed_by_a: holding('1'),
  };
  expect(await runPlan(found, sources)).toEqual([['2']]);
});

test('another prover can find the plan', async () => {
  const result = await plan('relation r(a). relation s(a). access r(). access s(a). query (X) := r(X), not s(X)', {
    prover: 'saturation',
    effort: 0,
  });
  expect([result.backend, methodsOf(result.plan)]).toEqual(['saturation', 'r_all s_by_a']);
});

test('a limit that is reached is not taken for an answer', async () => {
  expect((await plan(bookshop, { timeout: 0 })).status).toBe('timeout');
  await expect(plan(bookshop, { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
});

test('where the chase drowns in witnesses, the general provers find the plan', async () => {
  const edges = ['e', 'f', 'g', 'h'];
  const path = Array.from({ length: 9 }, (_, at) => `${edges[at % 4]}(X${at}, X${at + 1})`);
  const problem = `relation n(x). relation q(x). relation v(x). access v().
    ${edges.map((edge) => `relation ${edge}(x, y). constraint n(X) -> ${edge}(X, Y), n(Y).`).join(' ')}
    constraint q(X) -> n(X). constraint v(X) -> q(X). constraint q(X0), ${path.join(', ')} -> v(X0).
    query (X) := q(X)`;
  const found = await plan(problem, { effort: 0, timeout: 500 });
  expect([found.backend === 'chase', methodsOf(found.plan)]).toEqual([false, 'v_all']);
});

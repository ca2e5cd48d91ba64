import { runPlan } from '@craigtab/reformulate';
import { parseProblem, writeFormula } from '@craigtab/syntax';
import { describe, expect, test } from 'vitest';
import { factoryOf } from '../src/backends/registry.ts';
import { define, interpolate, plan, prove, sequenceInterpolants, smt } from '../src/index.ts';
import { PROVERS } from './random-entailments.ts';

describe.each(PROVERS)('by %s', (prover) => {
  test.each([
    ['fof(a, axiom, ![X]: X = "a"). fof(b, axiom, p("b")).', 'proved'],
    ['fof(a, axiom, ![X]: X = "a"). fof(b, axiom, p("b") | ~p("b")).', 'proved'],
    ['fof(a, axiom, c = "a"). fof(b, axiom, p("b")).', 'disproved'],
    ['fof(g, conjecture, 1 != 2).', 'proved'],
    ['fof(g, conjecture, 1/2 = 2/4 & 1.50 = 15e-1 & -1 != 1 & 1 != 10).', 'proved'],
    ['fof(a, axiom, ![X]: X = 1). fof(b, axiom, p(2)).', 'proved'],
    ['fof(a, axiom, p(1)). fof(g, conjecture, p(2)).', 'disproved'],
    ['|= 1 != 2', 'disproved'],
  ])('%s is %s', async (text, status) => {
    expect(await prove(text, { prover })).toMatchObject(status === 'proved' ? { status } : { status, certified: true });
  });
});

test('the model finder makes room for an object that no clause has', async () => {
  const text = 'fof(a, axiom, ![X]: (X = "a" | X = c)). fof(b, axiom, p("b") | ~p("b")).';
  expect(await prove(text, { prover: 'models' })).toMatchObject({ status: 'disproved', certified: true });
});

test('numbers differ across the parts of a sequence', async () => {
  const parts = parseProblem('fof(a, axiom, c = 1). fof(b, axiom, c = 2).').statements.map((statement) => [statement]);
  expect((await sequenceInterpolants(parts)).status).toBe('proved');
});

test.each([
  [
    's(X), Y = X',
    [
      ['1', '1'],
      ['2', '2'],
    ],
  ],
  [
    's(X), 5 = Y',
    [
      ['1', '5'],
      ['2', '5'],
    ],
  ],
  [
    's(Y), X = Z, Z = Y',
    [
      ['1', '1'],
      ['2', '2'],
    ],
  ],
  [
    's(X), (Y = X | Y = 7)',
    [
      ['1', '1'],
      ['1', '7'],
      ['2', '2'],
      ['2', '7'],
    ],
  ],
])('an equation may bind an answer variable: %s', async (body, rows) => {
  const result = await plan(`relation s(a)\naccess s()\nquery (X, Y) := ${body}`);
  expect((await runPlan(result.plan, { s_all: () => [['1'], ['2']] })).sort()).toEqual(rows);
});

test.each([
  ['(define-fun-rec f ((x Bool)) Bool false)', 'unknown'],
  ['(assert-soft false)', 'unknown'],
  ['(assert ((_ at-most 0) true))', 'unknown'],
  ['(push) (define-fun-rec f ((x Bool)) Bool false) (pop)', 'sat'],
  ['(set-option :global-declarations true) (push) (define-fun-rec f ((x Bool)) Bool (not (f x))) (pop)', 'unknown'],
  ['(set-option :global-declarations true) (push) (declare-const s String) (pop) (reset-assertions)', 'unknown'],
  ['(set-option :global-declarations true) (declare-const s String) (reset)', 'sat'],
  ['(get-assignment) (get-odd)', 'sat'],
])('after %s the reply is %s', async (script, reply) => {
  const replies = [];
  for await (const each of smt(`${script} (check-sat)`)) replies.push(each);
  expect(replies.at(-1)).toBe(reply);
});

test('a script with a recursive definition is not read as a problem', () => {
  expect(() => parseProblem('(set-logic UF)\n(define-fun-rec f ((x Bool)) Bool (not (f x)))')).toThrow(/Recursive/);
});

describe("Vampire's colours", () => {
  const problem = (colour, left) => `vampire(symbol, predicate, ${colour}).
    fof(link, axiom, lit <=> hidden).
    vampire(left_formula). fof(l, axiom, ${left}). vampire(end_formula).
    vampire(right_formula). fof(r, axiom, ~hidden). vampire(end_formula).`;

  test('keep a symbol of the background out of the result', async () => {
    expect(writeFormula((await interpolate(problem('hidden, 0, right', 'lit'))).interpolant)).toBe('lit');
    expect(writeFormula((await interpolate(problem('lit, 0, left', 'lit'))).interpolant)).toBe('hidden');
  });

  test.each([
    ['hidden, 1, right', 'lit', /No formula has the predicate hidden\/1/],
    ['hidden, 0, right', 'hidden', /both sides have it/],
  ])('are warned of where %s cannot count', (colour, left, message) => {
    expect(parseProblem(problem(colour, left)).warnings).toEqual([
      expect.objectContaining({ message: expect.stringMatching(message) }),
    ]);
  });
});

test.each([
  ['a: p, b: ~p, c: goal | q', 1],
  ['a: (forall x. p(x)), b: (exists x. ~p(x)), c: goal <-> q', 1],
  ['a: p, c: goal <-> q', 0],
])('a definition from %s comes with %d warnings', async (theory, count) => {
  const warnings = [];
  await define(theory, { target: 'goal', using: ['q'], onWarning: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining('contradictory')));
});

describe('a negative answer', () => {
  const saying = (end, isComplete) => ({
    name: 'mine',
    isComplete,
    search: () => ({ next: () => ({ done: true, value: end }), return() {} }),
  });
  const bare = { status: 'satisfiable' };
  const INFINITE =
    '(forall x. exists y. r(x, y)) & (forall x. ~r(x, x)) & (forall x y z. (r(x, y) & r(y, z) -> r(x, z))) |= false';

  test('needs a model, or a backend that declares its search complete', async () => {
    expect(await prove('p |= p', { prover: saying(bare) })).toMatchObject({
      status: 'gave-up',
      reason: expect.stringContaining('does not declare'),
    });
    expect(await prove('p |= q', { prover: saying(bare) })).toMatchObject({ status: 'disproved', certified: true });
    expect(await prove(INFINITE, { prover: saying(bare, () => true) })).toMatchObject({
      status: 'disproved',
      certified: false,
    });
  });

  test('is not left over from a model that fails', async () => {
    const model = { sizes: new Map(), tables: new Map() };
    expect((await prove('p |= q', { prover: saying({ ...bare, model }, () => true) })).status).toBe('gave-up');
  });

  test('does not rest on a table with values outside the domain', async () => {
    const [{ formula }] = parseProblem('fof(a, axiom, ![X]: f(X) != X).').statements;
    const model = {
      sizes: new Map(),
      tables: new Map([[formula.body.operand.args[0].symbol, { rows: [], otherwise: 1 }]]),
    };
    const result = await prove('fof(a, axiom, ![X]: f(X) != X). fof(b, axiom, ![X, Y]: X = Y).', {
      prover: saying({ ...bare, model }),
    });
    expect(result.status).toBe('gave-up');
  });

  test('loses to a proof that comes later', async () => {
    const sat = (await factoryOf('sat'))();
    const slow = {
      name: 'slow',
      async *search(clauses, budget) {
        await new Promise((resolve) => setTimeout(resolve, 100));
        return yield* sat.search(clauses, budget);
      },
    };
    expect(await prove('p |= p', { prover: [saying(bare, () => true), slow] })).toMatchObject({
      status: 'proved',
      backend: 'slow',
    });
  });

  test('to a query is certified, however wide the relation', async () => {
    const columns = Array.from({ length: 50 }, (_, at) => `c${at}`);
    const result = await plan(`relation r(${columns})\naccess r(c0)\nquery (C1) := r(${columns.join().toUpperCase()})`);
    expect(result).toMatchObject({ status: 'disproved', certified: true });
  });
});

test.each([
  ['$ite(p, q(a), q(b)) => (q(a) | q(b))', 'proved'],
  ['q($ite(p, a, b)) => q(a)', 'disproved'],
  ['(p & q($ite(p, a, b))) => q(a)', 'proved'],
  ['$let(f: $i > $i, f(X) := a, q(f(b))) <=> q(a)', 'proved'],
  ['$let([a: $i, b: $i], [a := b, b := a], q(a)) <=> q(b)', 'proved'],
  ['![B: $o]: (B | ~B)', 'proved'],
  ['![B: $o]: B', 'disproved'],
  ['(r($true) & r($false)) => r(q(a))', 'proved'],
  ['r(p) => r(~p)', 'disproved'],
])('in TPTP, %s is %s', async (conjecture, status) => {
  const types = ['a: $i', 'b: $i', 'p: $o', 'q: $i > $o', 'r: $o > $o'].map(
    (type, at) => `tff(t${at}, type, ${type}).`,
  );
  expect((await prove(`${types.join('')} tff(c, conjecture, ${conjecture}).`)).status).toBe(status);
});

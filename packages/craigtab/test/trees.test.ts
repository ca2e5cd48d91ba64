import {
  and,
  FALSE,
  InputError,
  not,
  parseFormula,
  parseProblem,
  predicateSymbol,
  satisfies,
  TRUE,
  vocabularyOf,
  writeFormula,
} from '@craigtab/syntax';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { interpolate, prove, sequenceInterpolants, symmetricInterpolants, treeInterpolants } from '../src/index.ts';

const options = { jobs: 1 };
const texts = ({ interpolants }) => interpolants.map((each) => writeFormula(each));

const LETTERS = ['p', 'q', 'r', 's', 't'];
const VALUATIONS = Array.from({ length: 32 }, (_, bits) => ({
  sizes: new Map(),
  tables: new Map(LETTERS.map((name, at) => [predicateSymbol(name, 0), { rows: [], otherwise: (bits >> at) & 1 }])),
}));
const isSatisfiable = (formulas) => VALUATIONS.some((model) => satisfies(model, formulas));
const signed = (formula) => {
  const { positive, negative } = vocabularyOf([formula]);
  return [...[...positive].map(({ name }) => `+${name}`), ...[...negative].map(({ name }) => `-${name}`)];
};

test('in random trees each link holds by truth table, with shared polarities', async () => {
  const literal = fc.constantFrom(...LETTERS, ...LETTERS.map((name) => `~${name}`));
  const clause = fc.array(literal, { minLength: 1, maxLength: 3 }).map((literals) => `(${literals.join(' | ')})`);
  const part = fc.array(clause, { minLength: 1, maxLength: 3 }).map((clauses) => parseFormula(clauses.join(' & ')));
  const node = (...children) => fc.record({ part, children: fc.tuple(...children) });
  const shapes = fc.oneof(
    node(node(node(), node()), node(node())),
    node(node(node(node(node())))),
    node(node(), node(), node(), node()),
  );
  const postOrder = (tree) => [...tree.children.flatMap(postOrder), tree];
  const statuses = new Set();
  for (const tree of fc.sample(shapes, { seed: 1, numRuns: 40 })) {
    const nodes = postOrder(tree);
    const result = await treeInterpolants(tree, options);
    expect(result.status).toBe(isSatisfiable(nodes.map((each) => each.part)) ? 'disproved' : 'proved');
    statuses.add(result.status);
    if (result.status !== 'proved') continue;
    const label = (each) => result.interpolants[nodes.indexOf(each)] ?? FALSE;
    for (const each of nodes) {
      expect(isSatisfiable([each.part, ...each.children.map(label), not(label(each))])).toBe(false);
      const inside = postOrder(each);
      const outside = nodes.filter((other) => !inside.includes(other));
      expect(signed(and(inside.map((other) => other.part)))).toEqual(expect.arrayContaining(signed(label(each))));
      expect(signed(not(and(outside.map((other) => other.part))))).toEqual(expect.arrayContaining(signed(label(each))));
    }
  }
  expect(statuses.size).toBe(2);
});

test('a sequence that needs quantifiers is inductive', async () => {
  const parts = [
    'forall x. r(x, f(x))',
    'forall x y. (r(x, y) -> s(g(x), y))',
    'forall x y. (s(x, y) -> t(y, h(x)))',
    'forall x y. ~t(x, y)',
  ];
  const labels = ['true', ...texts(await sequenceInterpolants(parts, options)), 'false'];
  expect(labels.join()).not.toMatch(/\b[fgh]\(/);
  for (const [at, part] of parts.entries()) {
    expect((await prove(`${labels[at]}; ${part} |= ${labels[at + 1]}`, options)).status).toBe('proved');
  }
});

test('symmetric interpolants are what each part adds to the contradiction', async () => {
  expect(texts(await symmetricInterpolants(['p & a', 'b & q', '~p | ~q', 'c'], options))).toEqual([
    'p',
    'q',
    expect.stringMatching(/p.*q|q.*p/),
    'true',
  ]);
});

test('the background serves each link', async () => {
  const { statements: background } = parseProblem('rule: forall x. (p(x) -> p(f(x)))');
  const result = await sequenceInterpolants(['p(a)', 'b = f(a)', '~p(f(b))'], { ...options, background });
  expect(result.status).toBe('proved');
  expect((await sequenceInterpolants(['p(a)', 'b = f(a)', '~p(f(b))'], options)).status).toBe('disproved');
});

test('a part that is contradictory by itself needs no other', async () => {
  expect((await sequenceInterpolants(['p', 'q & ~q', 'r'], options)).interpolants).toEqual([TRUE, FALSE]);
});

test('refuses a single part, and a conjecture', async () => {
  await expect(sequenceInterpolants(['p'])).rejects.toThrow(InputError);
  await expect(sequenceInterpolants(['p', parseProblem('|= p').statements])).rejects.toThrow('negate the conjecture');
});

describe.each(['sat', 'saturation'])('ground problems need no quantifier, with %s', (prover) => {
  test.each([
    'a = s & f(a, a) = t |= b = s -> f(b, b) = t',
    'a = s & p(f(a)) |= b = s -> p(f(b))',
    'a = s & (p(a) <-> q) & q |= b = s -> p(b)',
    'a = s & c = t & f(a) != f(c) |= b = s & d = t -> b != d',
    'a1 = x & a2 = x & b1 = y & b2 = y & r1 != r2 |= ~(r1 = f(a1, b1) & r2 = f(a2, b2))',
    'a = s & f(a) = c & g(c) = t |= b = s & f(b) = d -> g(d) = t',
  ])('%s', async (problem) => {
    const { interpolant } = await interpolate(problem, { ...options, prover });
    expect(interpolant.ground, writeFormula(interpolant)).toBe(true);
    const [f, g] = problem.split('|=');
    for (const link of [`${f} |= ${writeFormula(interpolant)}`, `${writeFormula(interpolant)} |= ${g}`]) {
      expect((await prove(link, options)).status).toBe('proved');
    }
  });
});

test('the time for making a sequence smaller may run out at any moment', async () => {
  const parts = ['(p | q) & (q | r) & (r | s)', '(p -> t) & (q -> u) & (r -> v) & (s -> w)', '~t & ~u & ~v & ~w'];
  for (let tick = 1; tick <= 60; tick++) {
    let now = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => tick * ++now);
    const result = await sequenceInterpolants(parts, { ...options, timeout: 1000, effort: 0.1 }).finally(() =>
      clock.mockRestore(),
    );
    expect(result.status).toBe('proved');
  }
});

import { not, parseFormula, parseProblem, writeFormula } from '@craigtab/syntax';
import { describe, expect, test } from 'vitest';
import { hasModel } from '../../clausify/test/small-models.ts';
import { interpolate } from '../src/index.ts';
import { LOGICS, PROVERS, randomEntailment } from './random-entailments.ts';

const formulas = (statements) => statements.map(({ formula }) => formula);
const entails = (premise, conclusion) => !hasModel([not(conclusion), premise]);

/** The interpolant, which no structure with two elements may show wrong. */
async function checked(input, options = {}) {
  const { status, interpolant, entailment } = await interpolate(input, { prover: 'sat', jobs: 1, ...options });
  expect(status).toBe('proved');
  const { left, right, background } = entailment;
  expect(hasModel([not(interpolant), ...formulas([...left, ...background])]), 'F ⊭ H').toBe(false);
  expect(hasModel([interpolant, ...formulas([...right, ...background])]), 'H ⊭ G').toBe(false);
  return interpolant;
}

const sides = (left, right) =>
  parseProblem(
    [...left.map((text, at) => `l${at}: ${text}`), ...right.map((text, at) => `r${at}: ${text}`)].join('\n'),
    { format: 'text' },
  );
const between = (left, right, options) => checked(sides(left, right), { left: ['l*'], ...options });

describe.each(Object.entries(LOGICS))('random entailments: %s', (_, logic) => {
  test.each(PROVERS)('%s', async (prover) => {
    const choices = [{}, {}, { effort: 0 }, {}, { prefer: 'strong' }, { prefer: 'weak' }, { constantSide: 'left' }];
    let atoms = 0;
    for (const [at, options] of choices.entries()) {
      const seed = 100 * PROVERS.indexOf(prover) + at;
      atoms += (await checked(randomEntailment(seed, logic), { prover, effort: 0.2, ...options })).size;
    }
    expect(atoms).toBeGreaterThan(choices.length);
  });
});

describe('by default', () => {
  const RULE = 'forall x. (p(x) -> q(f(x)))';
  const USES = ['p(a) & p(b) & p(c)', '~(q(f(a)) & q(f(b)) & q(f(c)))'];

  test('common parts are factored', async () => {
    const cubes = '(a & c) | (a & d) | (b & c) | (b & d)';
    expect((await checked(`${cubes} |= ${cubes}`)).size).toBe(4);
    const clauses = '((a & b) | c | d) & ((a & b) | (e & f) | g)';
    expect((await checked(`${clauses} |= ${clauses}`)).size).toBe(7);
  });

  test('the room between F and G is used', async () => {
    const problem = '(a | b) & (~a | c) & (~b | c) & (c -> d) |= (a | b | d) & (~a | d) & (~b | d)';
    expect(writeFormula(await checked(problem))).toBe('d');
  });

  test('an axiom stands for its instances', async () => {
    expect((await between([RULE, 's(a, b, c)'], USES, { effort: 0 })).size).toBe(6);
    expect((await between([RULE, 's(a, b, c)'], USES, { enough: AbortSignal.abort() })).size).toBe(6);
    expect(writeFormula(await between([RULE, 's(a, b, c)'], USES))).toBe(RULE);
  });

  test('so does the negation of an axiom of the right side', async () => {
    expect(writeFormula(await between(USES, [RULE, 's(a, b, c)']))).toBe('exists x. (p(x) & ~q(f(x)))');
  });

  test('a clause that is derived many times is stated once', async () => {
    const left = ['forall x. (p(x) -> l(x))', 'forall x. (l(x) -> q(f(x)))', 's(a, b, c)'];
    const right = ['forall x. (m(x) -> p(x))', 'm(a) & m(b) & m(c)', USES[1]];
    expect(writeFormula(await between(left, right))).toBe(RULE);
  });

  test('a huge term is not taken for a small result', async () => {
    const left = ['p(n0, a)', 'forall x y. (p(x, y) -> p(s(x), g(y, y)))'];
    const right = [
      `forall y. (p(${'s('.repeat(14)}n0${')'.repeat(14)}, y) -> m(y))`,
      'forall x. ~m(x)',
      'forall x. (p(g(a, x), x) -> n)',
    ];
    const options = { left: ['l*'], prover: 'saturation', jobs: 1 };
    const length = async (effort) =>
      writeFormula((await interpolate(sides(left, right), { ...options, effort })).interpolant, 'tptp').length;
    expect(await length(0)).toBeGreaterThan(2 ** 14);
    expect(await length(1)).toBeLessThan(200);
  });

  test('an axiom takes its Skolem function along', async () => {
    const problem = [['forall x. exists y. r(x, y)'], ['~exists x y z u. (r(a, x) & r(x, y) & r(y, z) & r(z, u))']];
    expect(await between(...problem)).toBe(parseFormula('forall x. exists y. r(x, y)'));
  });

  test('a local constant of such an axiom is lifted', async () => {
    const left = ['forall x. r(k, x)', 's(a, b, c)'];
    const interpolant = await between(left, ['forall x. ~(r(x, a) & r(x, b) & r(x, c))']);
    expect(writeFormula(interpolant)).toBe('exists x. forall y. r(x, y)');
  });

  test('an axiom with a polarity that is not shared stays out', async () => {
    const interpolant = await between(['forall x. (p(x) -> p(f(x)))', 'p(a)'], ['~p(f(f(f(a))))']);
    expect(writeFormula(interpolant)).toBe('p(f(f(f(a))))');
  });

  test('an axiom that both sides have is left out', async () => {
    const rule = 'forall x. (p(x) -> p(f(x)))';
    expect((await between([rule, 'p(a)'], [rule, '~p(f(f(f(a))))'], { prover: 'saturation' })).size).toBe(1);
  });

  test('a shared constant grounds the variables that the proof leaves', async () => {
    expect(
      writeFormula(await checked('(forall x. p(x)) & q(a) |= (exists x. p(x)) | s(a)', { prover: 'saturation' })),
    ).toBe('p(a)');
  });

  test('a variable that an equation defines is replaced', async () => {
    const problem = [['c = f(a) & p(c)', 'forall x. q(x)'], ['forall x. (x = f(a) -> ~p(x))']];
    expect(writeFormula(await between(...problem, { equalitySide: 'right', effort: 0 }))).toContain('exists');
    expect(writeFormula(await between(...problem, { equalitySide: 'right' }))).toBe('p(f(a))');
  });

  test('equivalences are kept or recognized', async () => {
    expect(writeFormula(await checked('(a -> b) & (b -> a) |= (a & b) | (~a & ~b)'))).toMatch(/^(a <-> b|b <-> a)$/);
  });

  test('the result is the same in every run', async () => {
    const entailment = randomEntailment(7, LOGICS['quantified with equality']);
    expect(await checked(entailment)).toBe(await checked(entailment));
  });
});

describe.each([0, 1])('at effort %d', (effort) => {
  test('the side of the grounding constant decides its quantifier', async () => {
    const problem = '(forall x. p(x)) & q(a) |= (exists x. p(x)) | s(a)';
    const on = async (options) => writeFormula(await checked(problem, { prover: 'saturation', effort, ...options }));
    expect(await on({ constantSide: 'right' })).toBe('forall x. p(x)');
    expect(await on({ constantSide: 'left' })).toBe('exists x. p(x)');
    expect(await on({ prefer: 'strong' })).toBe('forall x. p(x)');
    expect(await on({ prefer: 'weak' })).toBe('exists x. p(x)');
  });

  test('an ambiguous clause does its work on the chosen side', async () => {
    const rule = 'forall x. (p(x) -> q(x))';
    const on = async (ambiguousSide) =>
      writeFormula(await between([rule, 'p(a)'], [rule, '~q(a)'], { effort, ambiguousSide }));
    expect(await on('left')).toBe('q(a)');
    expect(await on('right')).toBe('p(a)');
  });

  test('so do the axioms of equality', async () => {
    const on = async (equalitySide) =>
      writeFormula(await checked('a = b & q(f(c)) |= f(a) = f(b)', { effort, equalitySide }));
    expect(await on('left')).toBe('f(a) = f(b)');
    expect(await on('right')).toBe('a = b');
  });
});

describe('prefer', () => {
  test('gives the strongest and the weakest interpolant of a propositional problem', async () => {
    const problem = 'p & q & (r | s) & u |= p | q | (r & s) | v';
    const [strong, weak] = [await checked(problem, { prefer: 'strong' }), await checked(problem, { prefer: 'weak' })];
    expect([strong, weak].map((each) => writeFormula(each))).toEqual(['p & q & (r | s)', 'p | q | (r & s)']);
  });

  test('puts the default between strong and weak', async () => {
    let strict = 0;
    for (let seed = 0; seed < 12; seed++) {
      // A conjunct for F and a disjunct for G, so that there is room between them.
      const { left, right } = randomEntailment(seed, {});
      const [more, less] = ['t & ~u', '~(t | ~u)'].map((text) => ({
        name: 'room',
        role: 'axiom',
        formula: parseFormula(text),
      }));
      const entailment = { left: [...left, more], right: [...right, less], background: [] };
      const results = [];
      for (const prefer of ['strong', undefined, 'weak'])
        results.push(await checked(entailment, { prefer, effort: 0.2 }));
      const [strong, small, weak] = results;
      expect(entails(strong, small) && entails(small, weak), `seed ${seed}`).toBe(true);
      if (!entails(weak, strong)) strict++;
    }
    expect(strict).toBe(12);
  });
});

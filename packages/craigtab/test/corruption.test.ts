// Each untrusted stage in turn hands on damaged output. Whatever is then printed must still be right.
import { formulasOf, not, parseFormula, writeFormula } from '@craigtab/syntax';
import { beforeEach, expect, test, vi } from 'vitest';
import { factoryOf } from '../src/backends/registry.ts';
import { checkCertificate, define, interpolate, plan, sequenceInterpolants } from '../src/index.ts';
import { hasSmallModel, objectsIn } from './brute-force.ts';
import { corruptFormula, corruptTableau, randomSource } from './corruptions.ts';
import { LOGICS, randomEntailment } from './random-entailments.ts';
import { randomProblem } from './random-problems.ts';

const sabotage = vi.hoisted(() => ({ stages: [], count: 0, damage: (_stage, _corrupt, value) => value }));

vi.mock('@craigtab/convert', async (original) => {
  const real = await original();
  return { ...real, positiveHyper: (...args) => sabotage.damage('purify', 'tableau', real.positiveHyper(...args)) };
});
vi.mock('../../purify/src/without-mixed-equations.ts', async (original) => {
  const real = await original();
  return {
    *withoutMixedEquations(...args) {
      return sabotage.damage('purify', 'tableau', yield* real.withoutMixedEquations(...args));
    },
  };
});
vi.mock('../../tableau/src/assign-sides.ts', async (original) => {
  const real = await original();
  return { ...real, assignSides: (...args) => sabotage.damage('sides', 'tableau', real.assignSides(...args)) };
});
vi.mock('../src/pipeline/stages/improve.ts', async (original) => {
  const real = await original();
  const damaged = (each) => ({ ...each, formula: sabotage.damage('improve', 'formula', each.formula) });
  return { improve: async (...args) => (await real.improve(...args)).map(damaged) };
});
vi.mock('../src/certificates/refuters.ts', async (original) => {
  const real = await original();
  return {
    refutersFor(job, proof, ...rest) {
      // The first proof is a closed tableau, so only its premises and its clauses give it away.
      const whole = { premises: [...proof.clauses.keys()], refute: async () => proof.tableau };
      const { left, right } = real.refutersFor(job, proof, ...rest);
      if (!sabotage.stages.includes('refuters')) return { left, right };
      return sabotage.count % 2
        ? { left: whole, right: whole }
        : { left: { ...whole, premises: left.premises }, right: { ...whole, premises: right.premises } };
    },
  };
});
vi.mock('../src/reformulation/access-interpolants.ts', async (original) => {
  const real = await original();
  return { ...real, simplest: (result) => sabotage.damage('decode', 'formula', real.simplest(result)) };
});

function sabotaging(stages, seed) {
  const pick = randomSource(seed);
  sabotage.stages = stages;
  sabotage.damage = (stage, what, value) => {
    if (!stages.includes(stage)) return value;
    sabotage.count++;
    return (what === 'tableau' ? corruptTableau : corruptFormula)(value, pick);
  };
}

beforeEach(() => {
  sabotage.count = 0;
});

const problems = (count) => [
  ...Object.values(LOGICS).flatMap((logic) =>
    Array.from({ length: count }, (_, seed) => ['craig', randomEntailment(seed, logic)]),
  ),
  ...['horn', 'access'].flatMap((kind) =>
    Array.from({ length: 4 * count }, (_, seed) => [kind, randomProblem(seed, kind)]),
  ),
];

function expectInterpolant(entailment, interpolant) {
  const objects = objectsIn(formulasOf(entailment));
  expect(hasSmallModel([...formulasOf({ ...entailment, right: [] }), not(interpolant)], objects)).toBe(false);
  expect(hasSmallModel([...formulasOf({ ...entailment, left: [] }), interpolant], objects)).toBe(false);
}

test.each([[['search']], [['sides']], [['purify']], [['improve']], [['improve', 'refuters']]])(
  'damage in %s never gives a wrong interpolant',
  async (stages) => {
    const sat = (await factoryOf('sat'))();
    const prover = {
      name: 'saboteur',
      *search(clauses, budget) {
        for (const event of sat.search(clauses, budget))
          yield event.tableau ? { tableau: sabotage.damage('search', 'tableau', event.tableau) } : event;
      },
    };
    let printed = 0;
    for (const [seed, [kind, entailment]] of problems(10).entries()) {
      sabotaging(stages, seed);
      const result = await interpolate(entailment, { kind, prover, steps: 5 });
      if (result.status !== 'proved') continue;
      printed++;
      expectInterpolant(entailment, result.interpolant);
      expect((await checkCertificate(entailment, result.toCertificate())).status).toBe('valid');
    }
    expect(sabotage.count).toBeGreaterThan(20);
    // Damage after extraction costs only the improvement.
    expect(printed).toBeGreaterThan(stages.includes('improve') ? 50 : 0);
  },
);

test('damaged improvements never break the links of a sequence', async () => {
  const parts = [
    'forall x. exists y. (r(x, y) & u(y))',
    'forall x y. (r(x, y) -> q(y) & p(x))',
    'forall x. (q(x) -> ~p(x))',
  ].map((text) => parseFormula(text));
  for (let seed = 0; seed < 10; seed++) {
    sabotaging(['improve'], seed);
    const [first, second] = (await sequenceInterpolants(parts, { jobs: 1 })).interpolants;
    for (const link of [
      [parts[0], not(first)],
      [first, parts[1], not(second)],
      [second, parts[2]],
    ])
      expect(hasSmallModel(link)).toBe(false);
  }
});

test('a damaged definition is not printed', async () => {
  const theory = 'forall x. (t(x) <-> p(x) & exists y. (r(x, y) & ~q(y)))';
  for (let seed = 0; seed < 8; seed++) {
    sabotaging(['decode', 'improve'], seed);
    const result = await define(theory, { target: 't', using: ['p', 'q', 'r'], jobs: 1 }).catch(() => ({}));
    if (result.definition) expect(hasSmallModel([parseFormula(theory), not(result.definition)])).toBe(false);
  }
  expect(sabotage.count).toBeGreaterThan(8);
});

test('a damaged plan is not printed', async () => {
  const problem = 'relation r(a, b)\nrelation s(a)\naccess r()\naccess s()\nquery (X) := r(X, Y), s(Y)';
  const right = parseFormula('exists x y. (r(x, y) & s(y) & answer(x))');
  let refused = 0;
  for (let seed = 0; seed < 12; seed++) {
    sabotaging(['decode'], seed);
    const result = await plan(problem, { jobs: 1, timeout: 2 }).catch(() => ({}));
    if (!result.plan) refused++;
    else
      for (const [one, other] of [
        [right, result.plan.formula],
        [result.plan.formula, right],
      ])
        expect(hasSmallModel([one, not(other)]), writeFormula(one)).toBe(false);
  }
  expect(refused).toBeGreaterThan(0);
});

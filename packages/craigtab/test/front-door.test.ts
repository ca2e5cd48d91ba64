import { InputError, parseFormula, satisfies, writeFormula } from '@craigtab/syntax';
import { checkTableau, tableauToJson } from '@craigtab/tableau';
import { conformance } from '@craigtab/tableau/conformance';
import { describe, expect, test } from 'vitest';
import instances from '../../../examples/backend/instances.mjs';
import { BUILT_IN } from '../src/backends/registry.ts';
import { check, interpolants, interpolate, prove } from '../src/index.ts';

const MORTAL = 'forall x. (man(x) -> mortal(x)) & man(plato) |= exists y. mortal(y)';

const endless = {
  name: 'endless',
  *search() {
    for (let inferences = 1; ; inferences++) yield { inferences };
  },
};

describe.each([...BUILT_IN.keys()])('%s conforms', async (name) => {
  const backend = (await BUILT_IN.get(name).load())();
  for (const each of conformance(backend, { refutes: name === 'models' ? 'none' : 'all' })) test(each.name, each.run);
});

describe('the example backend conforms', () => {
  for (const { name, run } of conformance(instances())) test(name, run);
});

test.each(['portfolio', 'connection', 'hyper', 'sat', 'saturation'])(
  '%s leads to a checked interpolant',
  async (prover) => {
    const { interpolant, tableau, clauses } = await interpolate(MORTAL, { prover });
    expect(writeFormula(interpolant)).toBe('exists x. mortal(x)');
    expect(() => checkTableau(tableau, clauses)).not.toThrow();
  },
);

test.each(['portfolio', 'connection', 'saturation'])(
  'when %s finds no entailment, there is a countermodel',
  async (prover) => {
    const [f, g] = ['forall x. exists y. r(x, y)', 'exists y. forall x. r(x, y)'];
    const { status, model } = await interpolate(`${f} |= ${g}`, { prover });
    expect(status).toBe('disproved');
    expect([f, g].map((text) => satisfies(model, [parseFormula(text)]))).toEqual([true, false]);
  },
);

test('a search on selected axioms does not call the problem satisfiable', async () => {
  const noise = Array.from({ length: 40 }, (_, at) => `fof(n${at}, axiom, ![X]: (u${at}(X) => u${at + 1}(X))).`);
  const text = `${noise.join('')} fof(a, axiom, u0(c)). fof(b, axiom, ~u40(c)). fof(g, conjecture, far).`;
  expect((await prove(text, { prover: 'saturation' })).status).toBe('proved');
});

describe('limits', () => {
  test('time', async () => {
    expect(await prove(MORTAL, { prover: endless, timeout: 0.05 })).toMatchObject({ status: 'timeout' });
  });

  test('steps', async () => {
    expect(await prove(MORTAL, { prover: endless, steps: 7 })).toMatchObject({
      status: 'gave-up',
      statistics: { inferences: 7 },
    });
  });

  test('a signal, which reaches the backend too', async () => {
    const stop = new AbortController();
    let seen = stop.signal;
    const waiting = {
      name: 'waiting',
      async *search(_clauses, { signal }) {
        seen = signal;
        stop.abort(new Error('enough'));
        yield await new Promise(() => {});
      },
    };
    await expect(prove(MORTAL, { prover: waiting, signal: stop.signal })).rejects.toThrow('enough');
    expect([seen === stop.signal, seen.aborted]).toEqual([false, true]);
  });

  test('progress is reported', async () => {
    const stop = new AbortController();
    const onProgress = (progress) => stop.abort(progress);
    await expect(prove(MORTAL, { prover: endless, signal: stop.signal, onProgress })).rejects.toMatchObject({
      stage: 'search',
    });
  });
});

test('a wrong model from a backend is not believed', async () => {
  const liar = {
    name: 'liar',
    *search() {
      yield {};
      return { status: 'satisfiable', model: { sizes: new Map(), tables: new Map() } };
    },
  };
  expect(await prove(MORTAL, { prover: liar })).toMatchObject({
    status: 'gave-up',
    reason: expect.stringContaining('its model'),
  });
});

test('a saved tableau serves its own problem, and is refused for another', async () => {
  const text = JSON.stringify(tableauToJson((await prove(MORTAL)).tableau));
  expect(await interpolate(MORTAL, { tableau: { text } })).toMatchObject({ status: 'proved', backend: 'import' });
  const other = interpolate(MORTAL.replace('plato', 'zeno'), { tableau: { text, file: 'p.json' } });
  await expect(other).rejects.toThrow('p.json: The clause "man(plato)" is no instance of an input clause');
});

test('alternatives differ, and are ranked by the cost', async () => {
  const found = [];
  const cost = (formula) => -writeFormula(formula).length;
  for await (const { interpolant } of interpolants('a & bb & ccc |= a | bb | ccc', { cost }))
    found.push(writeFormula(interpolant));
  expect(found).toEqual(['ccc', 'bb', 'a']);
});

test.each([
  ['p & q', { status: 'valid' }],
  ['p & q & own', { status: 'invalid', reason: expect.stringContaining('own') }],
  ['p & q & r', { status: 'invalid', reason: 'F does not entail H.' }],
  ['p', { status: 'invalid', reason: 'H does not entail G.' }],
])('check of %s', async (text, result) => {
  expect(await check('p & q & (r | own) & own |= (p & q) | (r & other)', parseFormula(text))).toMatchObject(result);
});

test.each([
  [{ prover: 'conection' }, 'Did you mean "connection"?'],
  [{ kind: 'hron' }, 'Did you mean "horn"?'],
  [{ left: ['nope'] }, 'No formula is named "nope"'],
  [{ jobs: 0 }, 'at least 1'],
  [{ timeout: Number.NaN }, 'number of seconds'],
  [{ prover: 'connection', goals: 'conjectur' }, 'Did you mean "conjecture"?'],
])('the options %j are bad input', async (options, message) => {
  const error = await interpolate(MORTAL, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});

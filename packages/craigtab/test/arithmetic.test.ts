import { entailmentOf, InputError, parseProblem, writeFormula, writeModel } from '@craigtab/syntax';
import { expect, test } from 'vitest';
import { checkCertificate, define, interpolate, prove } from '../src/index.ts';
import { counters } from './long-searches.ts';
import { compile, solveRandomScript } from './random-arithmetic.ts';

const INTEGERS = 'declare x, y, z, a, b: int\n';
const ARRAYS = 'declare a, b, c: array(int, int), i, j, k, m, n: int\n';
const between = async (text, options) => writeFormula((await interpolate(text, options)).interpolant);

test.each([
  ['x <= a & a < y |= x < y + 1', 'x < y'],
  ['x <= a & a <= y & y <= b & b <= x |= f(x) = f(y)', /^(x = y|y = x)$/],
  ['2 * x <= 4 * a & 4 * a <= 6 * y |= x <= 3 * y + 1', 'x <= 3 * y'],
  [`${INTEGERS}x = 2 * a |= x != 2 * b + 1`, 'x mod 2 = 0'],
  [`${INTEGERS}2 * x < 7 & x <= 5 |= x < b | b < 4`, 'x <= 3'],
  ['x <= a & a <= 100000000000000000001 |= x < 100000000000000000002', /^x <=? 10000000000000000000[12]$/],
  [`${ARRAYS}b = a[i := 1] |= b[i] + k > k`, /^(0 < b\[i\]|1 <= b\[i\]|b\[i\] = 1)$/],
  [
    `${ARRAYS}(forall x: int. (0 <= x & x < n -> a[x] = 0)) & b = a[n := 0] & m = n + 1 |= 0 <= k & k < m -> b[k] = 0`,
    'forall x: int. (m <= x | x <= -1 | b[x] = 0)',
  ],
])('%s has the interpolant %s', async (problem, expected) => {
  if (typeof expected === 'string') expect(await between(problem)).toBe(expected);
  else expect(await between(problem)).toMatch(expected);
});

test('the strengths of a sum are ordered', async () => {
  const problem = 'x <= a & a <= 0 & y <= c & c <= 0 |= x + y < 10';
  const results = [];
  for (const farkas of ['strongest', 'strong', 'weak']) results.push(await between(problem, { farkas }));
  for (const at of [0, 1]) {
    expect((await prove(`${results[at]} |= ${results[at + 1]}`)).status).toBe('proved');
    expect((await prove(`${results[at + 1]} |= ${results[at]}`)).status).toBe('disproved');
  }
});

test('what holds of integers need not hold of reals, and the countermodel has numbers', async () => {
  expect((await prove(`${INTEGERS}x < y |= x + 1 <= y`)).status).toBe('proved');
  const result = await prove('0 < x & 2 * x = 1 |= 1 <= x');
  expect(result).toMatchObject({ status: 'disproved', certified: true });
  expect(writeModel(result.model)).toContain('x = 1/2');
});

test.each([
  ['x * y < 0 & 0 < x * y |= false', 'proved'],
  ['x * x < y |= 0 < y', 'gave-up'],
  [`${INTEGERS}|= x div 0 = 0`, 'disproved'],
  [`${INTEGERS}x = y |= x div 0 = y div 0`, 'proved'],
  [`${ARRAYS}a[i := a[i]] != a |= false`, 'proved'],
  [`${ARRAYS}a[i] = b[i] |= a = b`, 'disproved'],
  [`${ARRAYS}a = array(int, int)(7) |= a[i := 7][j] = 7`, 'proved'],
  ['forall x: int. exists y: int. x < 2 * y', 'proved'],
  ['forall x: int. 0 <= f(x) |= 1 <= f(3)', 'disproved'],
])('%s: %s', async (problem, status) => {
  expect((await prove(problem, { steps: 100 })).status).toBe(status);
});

test.each(['horn', 'access'])('the kind %s refuses arithmetic as bad input', async (kind) => {
  await expect(interpolate('x < y |= x < y + 1', { kind })).rejects.toThrow(InputError);
});

test('a backend without arithmetic says so', async () => {
  expect((await prove('x < y |= x < y + 1', { prover: 'connection' })).reason).toContain('does not handle arithmetic');
});

test.each([
  ['y = 2 * x + 1 & z = y + x', 'z', ['x'], 'z = 3 * x + 1'],
  ['forall x. g(x) = f(f(x))', 'g', ['f'], 'forall x. g(x) = f(f(x))'],
  ['forall x. (hot(x) <-> 30 < 5 / 9 * (f(x) - 32))', 'hot', ['f'], 'forall x: real. (hot(x) <-> 86 < f(x))'],
])('%s defines %s', async (theory, target, using, expected) => {
  expect(writeFormula((await define(theory, { target, using })).definition)).toBe(expected);
});

test('a certificate for integers does not hold for reals, nor with another weight', async () => {
  const text = (sort) => `declare x, y, a: ${sort}\nx < a & a < y |= x + 2 <= y`;
  const certificate = JSON.stringify((await interpolate(text('int'), { effort: 0 })).toCertificate());
  const statusOf = (sort, json) =>
    checkCertificate(entailmentOf(parseProblem(text(sort))), JSON.parse(json)).then(
      ({ status }) => status,
      (error) => (error instanceof InputError ? 'invalid' : error),
    );
  expect(await statusOf('int', certificate)).toBe('valid');
  expect(await statusOf('real', certificate)).toBe('invalid');
  expect(await statusOf('real', certificate.replaceAll('$int', '$real'))).toBe('invalid');
  expect(await statusOf('int', certificate.replace(/"weights":\["\d+"/, '"weights":["7"'))).toBe('invalid');
});

test('on random integer problems no point in a small box refutes the answer', async () => {
  const NAMES = ['a', 'b', 's', 't', 'u', 'v'];
  const statuses = [];
  for (let seed = 0; seed < 160; seed += 2) {
    const { left, right, interpolant, result } = await solveRandomScript(seed);
    statuses.push(result.status);
    if (!interpolant) continue;
    const [f, notG, h] = [left, right, interpolant].map(compile);
    for (let point = 0; point < 7 ** 4; point++) {
      // The sides share only s and t, so one pair of digits serves the own variables of both.
      const digits = [0, 1, 2, 3, 0, 1].map((place) => (Math.floor(point / 7 ** place) % 7) - 3);
      const values = Object.fromEntries([...NAMES.map((name, at) => [name, digits[at]]), ['f', (x) => (x * seed) % 3]]);
      if (h(values) ? notG(values) : f(values)) expect.fail(`Seed ${seed} at ${digits}: ${interpolant}`);
    }
  }
  expect(statuses.filter((status) => status === 'proved').length).toBeGreaterThan(20);
  expect(statuses.filter((status) => status === 'disproved').length).toBeGreaterThan(10);
});

test.each([
  [0, 'proved'],
  [1, 'disproved'],
])('thirty steps of two counters, with a room of %i, are %s without a lemma for each path', async (room, status) => {
  const { declarations, parts } = counters(1, 30, room);
  const script = `${declarations}${parts.map((part) => `(assert ${part})`).join('')}(check-sat)`;
  expect((await prove(entailmentOf(parseProblem(script), []), { steps: 400 })).status).toBe(status);
});

import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { vampire } from '../src/node/index.ts';
import { outcome } from './support.ts';

const script = fileURLToPath(new URL('fixtures/mock-vampire.mjs', import.meta.url));
const mock = (behaviour) => vampire({ program: process.execPath, arguments: [script, behaviour] });
const CONTRADICTION = `cnf(a, axiom, 'p). cnf(x, axiom, $false'(X) | f(X) = b). cnf(b, axiom, f(a) != b).
  cnf(c, axiom, ~'p). cnf(x, axiom, $false'(a)).`;

test.each([4, 5])('a refutation by version %i comes back in the names of the problem', async (version) => {
  expect(await outcome(mock(`Unsatisfiable ${version}`), CONTRADICTION)).toMatchObject({ status: 'refuted' });
});

test.each([4, 5])(
  'a refutation by version %i that has a gap is found again from the clauses that it cites',
  async (version) => {
    expect(await outcome(mock(`Unsatisfiable gap ${version}`), CONTRADICTION)).toMatchObject({ status: 'refuted' });
  },
);

test('a false refutation is not believed', async () => {
  const { status, reason } = await outcome(mock('Unsatisfiable'), 'cnf(a, axiom, p(a)). cnf(b, axiom, ~p(b)).');
  expect(status).toBe('gave-up');
  expect(reason).toContain('The step f does not follow from f0, f1.');
});

test('other endings', async () => {
  expect(await outcome(mock('Satisfiable'), 'cnf(a, axiom, p).')).toEqual({ status: 'satisfiable' });
  expect((await outcome(mock('Timeout'), CONTRADICTION)).reason).toContain('ended with the status Timeout.');
  expect((await outcome(mock('crash'), CONTRADICTION)).reason).toContain(
    'exit code 4 and gave no SZS status: User error',
  );
});

test('an abort ends the wait', async () => {
  await expect(outcome(mock('hang'), CONTRADICTION, AbortSignal.timeout(50))).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

test('a missing program is named', async () => {
  const backend = vampire({ program: `${script}.missing` });
  expect(await backend.unavailable()).toContain('.missing was not found');
  expect((await outcome(backend, CONTRADICTION)).reason).toContain('.missing was not found');
});

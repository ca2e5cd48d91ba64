import { readdirSync, readFileSync } from 'node:fs';
import { InputError, parseFormula, writeFormula } from '@craigtab/syntax';
import { expect, test, vi } from 'vitest';
import { checkCertificate } from '../src/index.ts';

const refuse = vi.hoisted(() => () => {
  throw new Error('A prover was loaded.');
});
vi.mock('@craigtab/prover-chase', refuse);
vi.mock('@craigtab/prover-connection', refuse);
vi.mock('@craigtab/prover-hyper', refuse);
vi.mock('@craigtab/prover-sat', refuse);
vi.mock('@craigtab/prover-saturation', refuse);
vi.mock('@craigtab/sat-solver', refuse);

const folder = new URL('fixtures/certificates-v1/', import.meta.url);
const read = (name) => [
  readFileSync(new URL(`${name}.txt`, folder), 'utf8'),
  JSON.parse(readFileSync(new URL(`${name}.json`, folder), 'utf8')),
];
const NAMES = readdirSync(folder).flatMap((file) => /(.*)\.json$/.exec(file)?.[1] ?? []);

test.each(NAMES)('the stored certificate %s is confirmed, and no prover is loaded', async (name) => {
  expect((await checkCertificate(...read(name))).status).toBe('valid');
});

test.each(NAMES)('%s holds neither for another formula nor for the sides exchanged', async (name) => {
  const [problem, certificate] = read(name);
  const interpolant = JSON.parse(writeFormula(parseFormula('true'), 'json'));
  expect((await checkCertificate(problem, { ...certificate, interpolant })).status).toBe('invalid');
  expect((await checkCertificate(problem, certificate, { left: ['g*'] })).status).toBe('invalid');
});

test('one entailment may not use the clauses of the other side', async () => {
  const [problem, certificate] = read('craig-improved');
  const { left, right } = certificate.entailments;
  const entailments = { left: { ...left, premises: [...left.premises, ...right.premises] }, right };
  expect(await checkCertificate(problem, { ...certificate, entailments })).toEqual({
    status: 'invalid',
    reason: expect.stringContaining('uses the other side'),
  });
});

test('a certificate for a weaker kind does not pass for a stronger one', async () => {
  expect((await checkCertificate(...read('craig-disjunction'), { kind: 'horn' })).reason).toContain('not Horn');
});

test.each([
  { format: 'other' },
  { version: 2 },
  { clausification: { kind: 'odd' } },
  { entailments: {} },
  { interpolant: 3 },
  { left: 'f1' },
])('%j is bad input', async (damage) => {
  const [problem, certificate] = read('craig-improved');
  await expect(checkCertificate(problem, { ...certificate, ...damage })).rejects.toThrow(InputError);
});

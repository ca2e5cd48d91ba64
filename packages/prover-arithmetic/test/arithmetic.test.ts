import { conformance } from '@craigtab/tableau/conformance';
import { expect, test } from 'vitest';
import { arithmetic } from '../src/index.ts';

const checks = conformance(arithmetic(), { refutes: 'ground' });
for (const { name, run } of checks) test(name, run);

test('a backend that declares arithmetic gets checks of it, which one that lacks it fails', async () => {
  const without = conformance({ ...arithmetic(), theories: undefined }, { refutes: 'ground' });
  expect(checks.length).toBeGreaterThan(without.length);
  const boastful = { name: 'boastful', theories: ['arithmetic'], search: () => [].values() };
  await expect(conformance(boastful).at(without.length).run()).rejects.toThrow();
});

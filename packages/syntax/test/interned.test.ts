import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { not, parseFormula } from '../src/index.ts';
import { Interned } from '../src/logic/interned.ts';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

test('loosened expressions stay one object while they are used, and are forgotten afterwards', async () => {
  const leaves = Array.from({ length: 40 }, (_, at) => parseFormula(`p(c${at})`).args[0]);
  const symbols = parseFormula('q(c0, c0)');
  const roots = () => [symbols.symbol, ...leaves.map(({ symbol }) => symbol)];
  const pairs = (count) =>
    leaves.slice(0, count).flatMap((_, a) => leaves.map((_, b) => not(parseFormula(`q(c${a}, c${b})`))));

  const used = pairs(2);
  pairs(40);
  Interned.loosen(roots());
  expect(Interned.counts()[1]).toBeGreaterThan(3000);

  // A weak reference holds until the task that made it has ended.
  await setTimeout();
  collect();
  Interned.loosen(roots());
  expect(Interned.counts()[1]).toBeLessThan(400);
  for (const [at, again] of pairs(2).entries()) expect(again).toBe(used[at]);
  expect(new Set(pairs(40)).size).toBe(1600);
});

import { expect, test } from 'vitest';
import { brokenRules, circlesAmong, importCircles, importFault, specifiersIn } from '../scripts/import-rules.mjs';

test('the packages keep the import rules', () => {
  expect(brokenRules()).toEqual([]);
});

test.each([
  ['syntax', 'index.ts', '@craigtab/tableau'],
  ['interpolate', 'lift.ts', '@craigtab/prover-sat'],
  ['clausify', 'index.ts', 'craigtab'],
  ['tableau', 'check.ts', 'node:fs'],
  ['tableau', 'check.ts', 'fs'],
  ['craigtab', 'index.ts', '@craigtab/syntax/node'],
  ['craigtab', 'pipeline/lane.ts', '../node/host.ts'],
  ['convert', 'index.ts', '../../clausify/src/index.ts'],
  ['unlisted', 'index.ts', '@craigtab/syntax'],
])('%s/%s may not import %s', (name, file, specifier) => {
  expect(importFault(name, file, specifier)).toBeTypeOf('string');
});

test('every form of import is seen', () => {
  const source = "import 'a';\nimport type { B } from 'b';\nexport * from 'c';\nconst d = await import('d');";
  expect(specifiersIn(source)).toEqual(['a', 'b', 'c', 'd']);
});

test('no files import each other in a circle', () => {
  expect(importCircles()).toEqual([]);
  const sources = new Map([
    ['a.ts', "import type { B } from './in/b.ts';"],
    ['in/b.ts', "import { a } from '../a.ts';"],
  ]);
  expect(circlesAmong(sources)).toEqual(['a.ts → in/b.ts → a.ts']);
});

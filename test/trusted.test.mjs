import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { linesOf, TRUSTED, TRUSTED_FOR_THEORIES, untrustedAmong, valueImportsOf } from '../scripts/trusted.mjs';

const MOST_LINES = 1200;
const ALL = [...TRUSTED, ...TRUSTED_FOR_THEORIES];

test.each(ALL)('%s imports nothing untrusted', (file) => {
  expect(untrustedAmong(valueImportsOf(file))).toEqual([]);
});

test.each([
  ["import { assignSides, type Side } from '@craigtab/tableau';", 'tableau/src/assign-sides.ts'],
  ["import {\n  clausify,\n  preprocess,\n} from '@craigtab/clausify';", 'clausify/src/preprocess/preprocess.ts'],
  ["import * as all from '@craigtab/syntax';", '@craigtab/syntax'],
  ["await import('@craigtab/improve');", '@craigtab/improve'],
])('%s would be noticed', (text, file) => {
  expect(untrustedAmong(valueImportsOf('certify/src/new.ts', text))).toEqual([file]);
});

test('the architecture page lists the trusted files with their sizes, which stay small', () => {
  const page = readFileSync(new URL('../docs/architecture.md', import.meta.url), 'utf8');
  const listed = [...page.matchAll(/^\| \[`[^`]+`\]\(\.\.\/packages\/([^)]+\.ts)\) \| (\d+) \|/gm)];
  expect(Object.fromEntries(listed.map(([, file, lines]) => [file, Number(lines)]))).toEqual(
    Object.fromEntries(ALL.map((file) => [file, linesOf(file)])),
  );
  const total = TRUSTED.reduce((sum, file) => sum + linesOf(file), 0);
  expect(page).toContain(`${total.toLocaleString('en')} lines`);
  expect(total).toBeLessThanOrEqual(MOST_LINES);
});

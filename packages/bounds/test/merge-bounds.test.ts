import { parseFormula, writeFormula } from '@craigtab/syntax';
import { expect, test } from 'vitest';
import { boundMerger } from '../src/index.ts';

test.each([
  ['real', 'x <= y & y <= x', 'x = y'],
  ['real', '0 < y + -1 * x', /^(x < y|y > x)$/],
  ['real', '2 * x < 7 & x <= 5', /^(2 \* x < 7|x < 7\/2)$/],
  ['int', '2 * x < 7 & x <= 5', 'x <= 3'],
  ['int', 'x <= 0 | 1 <= x', 'true'],
  ['real', 'x <= 0 | 1 <= x', 'x <= 0 | 1 <= x'],
  ['int', '2 * x = 2 * y + 1', 'false'],
  ['real', 'x <= 0 & (1 <= x | p)', 'x <= 0 & p'],
  ['int', 'forall x: int. (x <= 0 & exists x: int. 1 <= x)', /<= 0 & exists .* 1 <= /],
])('over %s, %s becomes %s', (sort, text, expected) => {
  const merged = writeFormula(boundMerger()(parseFormula(`declare x, y: ${sort}; ${text}`)));
  if (typeof expected === 'string') expect(merged).toBe(expected);
  else expect(merged).toMatch(expected);
});

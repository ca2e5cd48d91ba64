import { execFileSync } from 'node:child_process';
import { atom, predicateSymbol } from '@craigtab/syntax';
import { expect, test } from 'vitest';
import { drawingOf, toGraphviz } from '../src/index.ts';
import { AWKWARD, modusPonens } from './support.ts';

test('dot draws each label as it is, with the edges and the links to targets', () => {
  const drawing = drawingOf(modusPonens(atom(predicateSymbol(AWKWARD, 0))));
  const { objects, edges } = JSON.parse(
    execFileSync('dot', ['-Tjson'], { input: toGraphviz(drawing), timeout: 500_000 }),
  );
  const drawn = objects.map((node) => node._ldraw_.find(({ op }) => op === 'T').text);
  expect(drawn).toEqual(['•', ...drawing.slice(1).map(({ label }) => label)]);
  expect(edges.map(({ tail, head }) => `${tail}>${head}`).sort()).toEqual(['0>1', '1>2', '1>3', '2>1', '3>4', '4>3']);
});

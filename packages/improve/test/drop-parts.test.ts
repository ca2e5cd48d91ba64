import { parseFormula } from '@craigtab/syntax';
import { expect, test } from 'vitest';
import { droppingParts } from '../src/steps/drop-parts.ts';

const asIs = { relativized: false, simplified: (sentence) => sentence, written: (sentence) => sentence };

test.each(['(p & q) <-> r', '(p & q) -> r', '~(p & q)'])(
  'nothing is dropped inside %s, where the direction may turn',
  (text) => {
    const asked = [];
    function* proves({ left, right }) {
      asked.push([...left, ...right][0].formula.size);
      yield;
      return false;
    }
    Array.from(droppingParts(parseFormula(text), asIs, { proves, sides: { left: [], right: [], background: [] } }));
    expect(asked).toEqual([0, 0]);
  },
);

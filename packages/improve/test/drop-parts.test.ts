import {
  entailmentOf,
  formulasOf,
  parseFormula,
  parseProblem,
  predicateSymbol,
  satisfies,
  writeFormula,
} from '@craigtab/syntax';
import { expect, test } from 'vitest';
import { tidy } from '../src/formulas/tidy.ts';
import { droppingParts } from '../src/steps/drop-parts.ts';

const MODELS = Array.from({ length: 8 }, (_, bits) => ({
  sizes: new Map(),
  tables: new Map(
    ['p', 'q', 'r'].map((name, at) => [predicateSymbol(name, 0), { rows: [], otherwise: (bits >> at) & 1 }]),
  ),
}));

function* byTruthTable(entailment) {
  yield;
  return !MODELS.some((model) => satisfies(model, formulasOf(entailment)));
}

function dropped(text, problem, simplified = tidy) {
  const form = { relativized: false, simplified, written: (sentence) => sentence };
  const referee = { proves: byTruthTable, sides: entailmentOf(parseProblem(problem)) };
  const last = [...droppingParts(parseFormula(text), form, referee)].findLast(Boolean);
  return last && writeFormula(last);
}

test.each([
  ['p & q & r', 'p & q & r |= q', 'q'],
  ['p | q | r', 'q |= p | q | r', 'q'],
  ['(p | q) & r', 'p & r |= p | q', 'p'],
  ['p & q', 'p & q |= r | ~r', 'true'],
  ['p | q', 'r & ~r |= p | q', 'false'],
  ['p & q', 'p & q & r |= p & q', undefined],
])('of %s, for %s, there is left %s', (text, problem, expected) => {
  expect(dropped(text, problem)).toBe(expected);
});

// Without a conjunct of p & q each would pass the one test for a weaker sentence, though it no longer follows from F.
test.each([
  ['(p & q) <-> r', 'p & ~q & ~r |= (p <-> r) | ((p & q) <-> r)'],
  ['(p & q) -> r', 'p & ~q & ~r |= (p & q) -> r'],
  ['~(p & q)', 'p & ~q |= ~(p & q)'],
])('nothing is dropped inside %s, where the direction may turn', (text, problem) => {
  expect(dropped(text, problem, (sentence) => sentence)).toBeUndefined();
});

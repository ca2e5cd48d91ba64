import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { functionSymbol, parseFormula, parseProblem, predicateSymbol, satisfies, writeModel } from '../src/index.ts';
import { structuresFor } from './structures.ts';
import { AWKWARD_NAMES, PLAIN_NAMES, refusal, sentences } from './support.ts';

/** Tarski's definition, as it stands. */
function valueIn(model, node, assignment = new Map()) {
  const values = (parts) => parts.map((part) => valueIn(model, part, assignment));
  if (node.kind === 'variable') return assignment.get(node);
  if (node.symbol) {
    const args = values(node.args);
    if (node.symbol.origin === 'equality') return Number(args[0] === args[1]);
    const { rows, otherwise } = model.tables.get(node.symbol);
    return rows.find((row) => args.every((arg, at) => arg === row[at]))?.at(-1) ?? otherwise;
  }
  if (node.variables) {
    let assignments = [assignment];
    for (const bound of node.variables) {
      const elements = Array.from({ length: model.sizes.get(bound.sort) ?? 1 }, (_, at) => at);
      assignments = assignments.flatMap((outer) => elements.map((element) => new Map(outer).set(bound, element)));
    }
    return Number(assignments[node.kind === 'forall' ? 'every' : 'some']((inner) => valueIn(model, node.body, inner)));
  }
  const all = values(node.operands ?? [node.operand]);
  const [first, second] = all;
  const results = {
    not: !first,
    and: !all.includes(0),
    or: all.includes(1),
    implies: first <= second,
    iff: first === second,
  };
  return Number(results[node.kind]);
}

const withStructure = (formulas) =>
  formulas.chain((sentence) => fc.tuple(fc.constant(sentence), structuresFor(sentence)));

test.each([false, true])('satisfies agrees with the definition of truth (sorts: %s)', (sorted) => {
  const property = fc.property(withStructure(sentences(PLAIN_NAMES, sorted)), ([sentence, model]) => {
    expect(satisfies(model, [sentence])).toBe(valueIn(model, sentence) === 1);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test('a long chain of variables takes few steps', () => {
  const names = Array.from({ length: 40 }, (_, at) => `x${at}`);
  const path = names.slice(1).map((name, at) => `r(x${at}, ${name})`);
  const rows = [0, 1, 2].flatMap((from) => [0, 1, 2].flatMap((to) => (from === to ? [] : [[from, to, 1]])));
  const model = { sizes: new Map([['$i', 3]]), tables: new Map([[predicateSymbol('r', 2), { rows, otherwise: 0 }]]) };
  let steps = 0;
  const sentence = parseFormula(`exists ${names.join(' ')}. (${path.join(' & ')} & r(x39, x39))`);
  expect(satisfies(model, [sentence], () => steps++)).toBe(false);
  expect(steps).toBeLessThan(1000);
});

const MODEL = {
  sizes: new Map([
    ['$i', 2],
    ['node', 9],
  ]),
  tables: new Map([
    [functionSymbol('a', 0), { rows: [], otherwise: 1 }],
    [functionSymbol('f', 1), { rows: [[0, 1]], otherwise: 0 }],
    [functionSymbol('sk', 0, '$i', 'skolem'), { rows: [], otherwise: 0 }],
    [functionSymbol('meet', ['node', 'node'], 'node'), { rows: [[2, 2, 2]], otherwise: 0 }],
    [predicateSymbol('p', 0), { rows: [[1]], otherwise: 0 }],
    [predicateSymbol('r', 2), { rows: [[1, 0, 0]], otherwise: 1 }],
    [predicateSymbol('apart', ['node', 'node']), { rows: [[3, 3, 0]], otherwise: 1 }],
  ]),
};

test('writes a model for people', () => {
  expect(writeModel(MODEL).split('\n')).toEqual([
    'elements: 0, 1',
    'elements of node: 0, ..., 8',
    'a = 1',
    'f(0) = 1, f(1) = 0',
    'meet(2, 2) = 2, otherwise meet(_, _) = 0',
    'p is true',
    'r holds of (0, 0), (0, 1), (1, 1)',
    'apart holds of all but (3, 3)',
    '',
  ]);
});

test('tells predicates of one name apart by their arity', () => {
  const tables = new Map([1, 2].map((arity) => [predicateSymbol('p', arity), { rows: [], otherwise: 2 - arity }]));
  expect(writeModel({ sizes: new Map(), tables })).toBe('elements: 0\np/1 holds of everything\np/2 holds of nothing\n');
});

test('writes version 1 of the JSON format', () => {
  const stored = readFileSync(new URL('fixtures/model-1.json', import.meta.url), 'utf8');
  expect(JSON.parse(writeModel(MODEL, 'json'))).toEqual(JSON.parse(stored));
});

test.each([false, true])('an interpretation with awkward names can be read back (sorts: %s)', (sorted) => {
  const property = fc.property(withStructure(sentences(AWKWARD_NAMES, sorted)), ([, model]) => {
    fc.pre(model.tables.size > 0);
    const { statements } = parseProblem(writeModel(model, 'tptp'), { format: 'tptp' });
    expect(statements.length).toBeGreaterThanOrEqual(model.sizes.size + model.tables.size);
  });
  fc.assert(property, { seed: 6, numRuns: 40 });
});

test('refuses another format', () => {
  expect(refusal(() => writeModel(MODEL, 'latex')).message).toMatch('text, tptp, json');
});

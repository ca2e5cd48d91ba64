import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  and,
  compound,
  conjoin,
  decodeExpressions,
  disjoin,
  entailmentOf,
  expressionEncoder,
  FALSE,
  forall,
  freeVariables,
  functionSymbol,
  match,
  negate,
  or,
  parseFormula,
  parseProblem,
  predicateSymbol,
  satisfies,
  sharedVocabulary,
  subexpressions,
  substitute,
  symbolsOf,
  TRUE,
  unify,
  variable,
  writeFormula,
} from '../src/index.ts';
import { open, PLAIN_NAMES, refusal, sentences } from './support.ts';

const term = (text) => open(`p(${text})`).args[0];
const mapping = (pairs) => new Map(Object.entries(pairs).map(([name, text]) => [variable(name), term(text)]));

describe('substitute', () => {
  test.each([
    ['p(x, y)', { x: 'y', y: 'x' }, 'p(y, x)'],
    ['p(x) & forall x. q(x)', { x: 'a' }, 'p(a) & forall x. q(x)'],
    ['forall y. p(x, y)', { x: 'f(y)' }, 'forall y_. p(f(y), y_)'],
    ['forall y. p(x, y, y_)', { x: 'y' }, 'forall y__. p(y, y__, y_)'],
    ['forall y. forall y_. p(x, y, y_)', { x: 'y' }, 'forall y_. forall y__. p(y, y_, y__)'],
  ])('%s under %o', (formula, pairs, result) => {
    expect(writeFormula(substitute(open(formula), mapping(pairs)))).toBe(result);
  });

  test('free variables come in the order of first occurrence', () => {
    expect(freeVariables(open('p(z) & (forall x. q(x, y)) & r(x, z)')).map(({ name }) => name)).toEqual([
      'z',
      'y',
      'x',
    ]);
  });
});

test.each([
  ['p(x, f(y))', 'p(a, f(x))', true],
  ['p(x, x)', 'p(a, b)', false],
  ['p(a)', 'p(x)', false],
  ['~p(x)', 'p(a)', false],
])('match %s onto %s: %s', (pattern, instance, matches) => {
  const bindings = new Map();
  expect(match(open(pattern), open(instance), bindings)).toBe(matches);
  if (matches) expect(substitute(open(pattern), bindings)).toBe(open(instance));
});

test('a variable stands only for terms of its sort', () => {
  const other = compound(functionSymbol('c', 0, 's'));
  expect([match(variable('x'), other, new Map()), unify(variable('x'), other)]).toEqual([false, undefined]);
});

test('unify gives an idempotent unifier, with the occurs check', () => {
  const [left, right] = [open('p(x, f(y), y)'), open('p(g(z), z, a)')];
  const unifier = unify(left, right);
  expect([left, right].map((each) => writeFormula(substitute(each, unifier)))).toEqual(
    Array(2).fill('p(g(f(a)), f(a), a)'),
  );
  expect(unify(open('p(x, f(x))'), open('p(f(y), y)'))).toBeUndefined();
});

test('junctions simplify at the top', () => {
  const [p, q] = [open('p'), open('q')];
  expect(conjoin([p, TRUE, open('q & p')])).toBe(open('p & q'));
  expect(disjoin([p, q, negate(p)])).toBe(TRUE);
  expect(conjoin([p, FALSE])).toBe(FALSE);
});

describe('entailmentOf', () => {
  const sides = (text, left) =>
    Object.values(entailmentOf(parseProblem(text), left)).map((side) =>
      side.map(({ formula }) => writeFormula(formula)).join('; '),
    );

  test.each([
    ['p, q |= r', undefined, ['p; q', '~r', '']],
    ['p -> q', undefined, ['p', '~q', '']],
    ['p |= q, r', undefined, ['p', '~(q & r)', '']],
    ['a (left): p, b: q, c (right): r |= s', undefined, ['p', 'r; ~s', 'q']],
    ["a1: p, 'a.': q, b: r |= g: s", ['a.', 'g'], ['q; ~s', 'p; r', '']],
    ['a1: p, a2: q, b: r |= s', ['a?'], ['p; q', 'r; ~s', '']],
  ])('splits %s with left %o', (text, left, expected) => {
    expect(sides(text, left)).toEqual(expected);
  });

  test('refuses a name that matches nothing, and conjectures on both sides', () => {
    expect(refusal(() => sides('first: p |= q', ['frist'])).message).toContain('Did you mean "first"?');
    expect(refusal(() => sides('p |= q, r', ['g1'])).message).toContain('on one side');
  });

  test('lists names where none is like the one given', () => {
    expect(refusal(() => sides('first: p |= goal: q', ['ax*'])).message).toBe(
      'No formula has a name that matches "ax*". Known names include "goal", "first".',
    );
  });
});

test.each([
  ['p(a) & ~q(b) & (r -> s) |= p(c) | q(b) | ~r', [['b'], ['p'], ['r']]],
  ['p <-> q |= p', [[], ['p'], []]],
  ['p(a) & a = "o" |= p(b)', [['o'], ['=', 'p'], ['=']]],
  ['a (left): p, b (background): q(c) |= r', [['c'], ['q'], ['q']]],
])('the shared vocabulary of %s', (text, expected) => {
  const vocabulary = sharedVocabulary(entailmentOf(parseProblem(text)));
  expect(Object.values(vocabulary).map((symbols) => [...symbols].map(({ name }) => name).sort())).toEqual(expected);
});

test.each([
  ['forall x. less(x, next(x))', false],
  ['forall x. (less(x, next(x)) <-> next(x) != zero)', true],
  ['exists x. forall y. (x = y | less(x, y))', true],
  ['forall x. ((exists x. less(x, zero)) | x = zero)', false],
  ['forall x. ((exists x. less(zero, x)) -> next(next(next(x))) = x)', true],
])('in the numbers modulo 3, %s is %s', (text, truth) => {
  const tables = new Map([
    [
      functionSymbol('next', 1),
      {
        rows: [
          [0, 1],
          [1, 2],
        ],
        otherwise: 0,
      },
    ],
    [
      predicateSymbol('less', 2),
      {
        rows: [
          [0, 1, 1],
          [0, 2, 1],
          [1, 2, 1],
        ],
        otherwise: 0,
      },
    ],
  ]);
  expect(satisfies({ sizes: new Map([['$i', 3]]), tables }, [parseFormula(text)])).toBe(truth);
});

describe('expression tables', () => {
  test('give back the same objects', () => {
    const property = fc.property(sentences(PLAIN_NAMES, true), (formula) => {
      const { table, add } = expressionEncoder();
      const index = add(forall([variable('unused')], formula));
      expect(decodeExpressions(JSON.parse(JSON.stringify(table))).expressions[index].body === formula).toBe(true);
    });
    fc.assert(property, { seed: 5, numRuns: 100 });
  });

  test.each([
    [[[0, 1]]],
    [[[0]]],
    [[['and'], [0, 0]]],
    [
      [
        ['variable', 'x', 's'],
        [0, 0],
      ],
    ],
    [
      [
        ['variable', 'x', '$i'],
        ['not', 0],
      ],
    ],
  ])('refuse the nodes %j', (nodes) => {
    const symbols = [{ name: 'p', argumentSorts: ['$i'], sort: '$o', origin: 'user' }];
    expect(refusal(() => decodeExpressions({ symbols, nodes })).message).toContain(`nodes[${nodes.length - 1}]`);
  });
});

describe('symbolsOf', () => {
  test('lists those of the subexpressions, in their order', () => {
    fc.assert(
      fc.property(fc.array(sentences(PLAIN_NAMES, true), { maxLength: 3 }), (formulas) => {
        const symbols = [...subexpressions(formulas)].flatMap(({ symbol }) => symbol ?? []);
        expect([...symbolsOf(formulas)]).toEqual([...new Set(symbols)]);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('does not unfold a graph, even one without atoms', () => {
    let [formula, deep] = [TRUE, term('a')];
    for (let level = 0; level < 200; level++) {
      formula = or([and([formula, formula]), formula]);
      deep = compound(functionSymbol('f', 2), [deep, deep]);
    }
    expect([...symbolsOf([formula, deep])].map(({ name }) => name)).toEqual(['f', 'a']);
  });
});

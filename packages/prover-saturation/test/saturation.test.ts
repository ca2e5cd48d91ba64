import { atomOf, forall, freeVariables, INDIVIDUAL, or, satisfies, subexpressions } from '@craigtab/syntax';
import { assignSides, checkTableau, instancesOf, tableauToJson } from '@craigtab/tableau';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { saturation } from '../src/index.ts';
import { SCHEDULE } from '../src/search/schedule.ts';
import { budget, clausesOf, cnf, randomClauses, verdict } from './support.ts';

const GROUP = ['m(e,X) = X', 'm(i(X),X) = e', 'm(m(X,Y),Z) = m(X,m(Y,Z))'];
const AC = ['s(X,Y) = s(Y,X)', 's(s(X,Y),Z) = s(X,s(Y,Z))'];

function tableaux(text, most) {
  const clauses = clausesOf(text);
  const found = [];
  for (const { tableau } of saturation().search(clauses, budget)) {
    if (tableau && found.push(assignSides(tableau, clauses)) === most) break;
  }
  for (const tableau of found) checkTableau(tableau, clauses);
  return found;
}

describe('refutations', () => {
  test.each([
    ['a group of exponent two is commutative', cnf(...GROUP, 'm(X,X) = e', 'm(a,b) != m(b,a)')],
    ['the inverse of a product', cnf(...GROUP, 'i(m(a,b)) != m(i(b),i(a))')],
    ['a permutation', cnf(...AC, 's(a,s(b,s(c,d))) != s(s(d,b),s(c,a))')],
    ['factoring', cnf('p(X) | p(Y)', '~p(X) | ~p(Y)')],
    ['three elements in a domain of two', cnf('X = a | X = b', 'c != d', 'd != e', 'c != e')],
    ['an equation with a variable for a side', cnf('X = a', 'p(b)', '~p(c)')],
    [
      'a rule whose right side is rewritten later',
      cnf('f(g(X)) = h(X)', 'h(X) = k(X) | q', '~q', 'f(g(a)) != k(a) | r', '~r'),
    ],
    ['distinct objects', cnf('f(X) = "one"', 'f(a) = "two"')],
    ['the empty clause', cnf('$false')],
  ])('%s', (_, text) => expect(verdict(text)).toBe('refuted'));

  test.each(SCHEDULE.map((_, skip) => skip))('from strategy %i on', (skip) => {
    expect(verdict(cnf(...GROUP, 'p(m(a,i(a))) | q', '~q | p(i(e))', '~p(e)'), { skip })).toBe('refuted');
  });

  test('further ones differ, and come in the same order each time', () => {
    const text = cnf('p(a)', 'q(f(b))', 'r(X) | ~q(X)', '~p(X) | ~s(X)', 's(Y) | ~t(Y)', 't(X)', '~r(X) | ~t(X)');
    const found = tableaux(text, 2);
    const [first, second] = found.map((tableau) => new Set(instancesOf(tableau).map(({ clause }) => clause)));
    expect(second).toBeDefined();
    expect(second).not.toEqual(first);
    expect(tableaux(text, 2).map((each) => tableauToJson(each))).toEqual(found.map((each) => tableauToJson(each)));
  });
});

describe('satisfiable', () => {
  test('after completing the axioms of groups', () => {
    expect(verdict(cnf(...GROUP, 'm(a,b) != m(b,a)'))).toBe('satisfiable');
  });

  test('a strategy that is converging is not interrupted, so no inference is made twice', () => {
    const bits = 12;
    const state = (free, rest) => `p(${[...Array.from({ length: free }, (_, at) => `X${at}`), ...rest]})`;
    const steps = Array.from({ length: bits }, (_, free) => {
      const carried = (bit) => Array(bits - free - 1).fill(bit);
      return `~${state(free, ['o', ...carried('i')])} | ${state(free, ['i', ...carried('o')])}`;
    });
    const events = [...saturation().search(clausesOf(cnf(state(0, Array(bits).fill('o')), ...steps)), budget)];
    expect(events.length).toBeGreaterThan(SCHEDULE[0].turns);
    expect(events.at(-1).inferences).toBeLessThan(2 ** bits);
  });

  test('an equation on one sort does not act on another', () => {
    const problem = (sort) => `
      tff(s, type, one: $tType). tff(t, type, many: $tType). tff(u, type, u: one).
      tff(a, type, a: many). tff(b, type, b: many). tff(p, type, p: many > $o).
      tff(collapse, axiom, ![X: ${sort}, Y: ${sort}]: X = Y). tff(same, axiom, ![X: one]: X = u).
      tff(differ, axiom, a != b). tff(tell, axiom, p(a) & ~p(b)).`;
    expect(verdict(problem('one'))).toBe('satisfiable');
    expect(verdict(problem('many'))).toBe('refuted');
  });

  test('is not claimed when a clause was too large to keep', () => {
    const deep = `${'f('.repeat(3000)}a${')'.repeat(3000)}`;
    expect(verdict(cnf(`p(${deep})`, '~p(X)'))).toBe('gave-up');
  });

  test('is not claimed when a conclusion was too large to keep', () => {
    const steps = Array.from({ length: 12 }, (_, at) => `~p${at}(X) | p${at + 1}(f(X,X))`);
    expect(verdict(cnf('p0(a)', ...steps, '~p12(X) | ~p12(f(Y,Z)) | q(X)', '~q(X)'))).not.toBe('satisfiable');
  });

  test('is not claimed when a normal form is 2^40 steps away, and the search goes on', () => {
    const nest = (symbol, depth) => `${`${symbol}(`.repeat(depth)}z${')'.repeat(depth)}`;
    const counter = ['t(s(X),Y) = t(X,t(X,Y))', 't(z,Y) = up(Y)', 'up(o(X)) = i(X)', 'up(i(X)) = o(up(X))'];
    const text = cnf(...counter, `p(t(${nest('s', 40)},${nest('o', 50)})) | q(${nest('i', 9)})`);
    expect(verdict(text, {}, 2)).toBe('open');
  });

  test('is not claimed when memory ran short', () => {
    expect(verdict(cnf(...GROUP, 'm(a,b) != m(b,a)'), { capacity: 10 })).toBe('gave-up');
  });
});

test('a refutation survives the discarding of passive clauses', () => {
  const text = cnf(
    '~p(i(X,Y)) | ~p(X) | p(Y)',
    'p(i(i(X,Y),i(i(Y,Z),i(X,Z))))',
    'p(i(i(n(X),X),X))',
    'p(i(X,i(n(X),Y)))',
    '~p(i(i(i(n(a),b),c),i(a,c))) | ~p(i(a,i(i(n(b),b),b)))',
  );
  expect(verdict(text, { capacity: 1500 })).toBe('refuted');
});

/** Without functions, a satisfiable set has a model whose elements are the values of its three constants. */
function hasModel(clauses) {
  const sentences = clauses
    .filter(({ origin }) => origin.kind === 'formula')
    .map(({ literals }) => forall(freeVariables(or(literals)), or(literals)));
  const constants = [...subexpressions(sentences)].filter(({ kind }) => kind === 'compound');
  const predicate = clauses.flatMap(({ literals }) => literals.map(atomOf)).find(({ symbol }) => symbol.name === 'p');
  for (let size = 1; size <= 3; size++) {
    for (let code = 0; code < size ** constants.length * 2 ** size; code++) {
      const valueAt = (at) => Math.floor((code >> size) / size ** at) % size;
      const tables = new Map(constants.map(({ symbol }, at) => [symbol, { rows: [], otherwise: valueAt(at) }]));
      if (predicate)
        tables.set(predicate.symbol, { rows: [0, 1, 2].map((at) => [at, (code >> at) & 1]), otherwise: 0 });
      if (satisfies({ sizes: new Map([[INDIVIDUAL, size]]), tables }, sentences)) return true;
    }
  }
  return false;
}

test('each strategy agrees with an enumeration of models', () => {
  const sets = randomClauses(fc.constantFrom('a', 'b', 'c', 'a', 'b', 'c', 'X', 'Y'), { longest: 3, most: 9 });
  const seen = new Set();
  fc.assert(
    fc.property(sets, fc.nat(SCHEDULE.length - 1), (clauses, skip) => {
      const expected = hasModel(clausesOf(cnf(...clauses))) ? 'satisfiable' : 'refuted';
      seen.add(expected);
      expect(verdict(cnf(...clauses), { skip })).toBe(expected);
    }),
    { seed: 1, numRuns: 100 },
  );
  expect(seen.size).toBe(2);
});

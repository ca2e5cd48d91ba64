import { clausify } from '@craigtab/clausify';
import { EqualityAxioms } from '@craigtab/prover-kit';
import {
  atom,
  compound,
  entailmentOf,
  equals,
  forall,
  freeVariables,
  functionSymbol,
  not,
  or,
  parseProblem,
  predicateSymbol,
  satisfies,
  variable,
} from '@craigtab/syntax';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decide } from '../src/decide.ts';
import { GroundSolver } from '../src/ground/ground-solver.ts';
import { finiteModels, sat } from '../src/index.ts';
import { ClosedDomain, domainsOf } from '../src/instantiate/closed-domain.ts';
import { check, clausesFrom, pigeonhole } from './support.ts';

const budget = { signal: new AbortController().signal, seconds: Infinity };
const clausesOf = (text) => clausify(entailmentOf(parseProblem(text)));

/** The first answer within some turns. A tableau is checked, and a model evaluated. */
function answer(backend, clauses, turns = 300) {
  const search = backend.search(clauses, budget);
  for (let turn = 0; turn < turns; turn++) {
    const { done, value } = search.next();
    if (done && value.model) {
      const sentences = clauses.map(({ literals }) => forall(freeVariables(or(literals)), or(literals)));
      expect(satisfies(value.model, sentences)).toBe(true);
    }
    if (done) return value;
    if (!value.tableau) continue;
    check(value.tableau, clauses);
    return { status: 'refuted', turn };
  }
  return { status: 'open' };
}

const GROUP = `
  fof(associative, axiom, ![X,Y,Z]: m(m(X,Y),Z) = m(X,m(Y,Z))).
  fof(identity, axiom, ![X]: m(e,X) = X).
  fof(inverse, axiom, ![X]: m(i(X),X) = e).`;
const COMMUTES = 'fof(goal, conjecture, ![X,Y]: m(X,Y) = m(Y,X)).';

describe('sat', () => {
  test.each([
    ['the drinker', 'fof(goal, conjecture, ?[X]: (d(X) => ![Y]: d(Y))).'],
    ['a term that no trigger matches', 'cnf(a, axiom, p(X)). cnf(b, axiom, ~p(f(g(X)))).'],
    ['a match modulo equality', 'cnf(a, axiom, p(f(X),X)). cnf(b, axiom, f(a) = b). cnf(c, axiom, ~p(b,a)).'],
    [
      'a bounded domain',
      'cnf(a, axiom, X = a | X = b). cnf(b, axiom, p(a)). cnf(c, axiom, p(b)). cnf(d, axiom, ~p(c)).',
    ],
    ['a group of exponent 2', `${GROUP} fof(square, axiom, ![X]: m(X,X) = e). ${COMMUTES}`],
    [
      'a sort without a constant',
      'tff(s, type, s: $tType). tff(p, type, p: s > $o). tff(g, conjecture, ?[X: s]: (p(X) | ~p(X))).',
    ],
  ])('refutes %s', (_, text) => {
    expect(answer(sat(), clausesOf(text)).status).toBe('refuted');
  });

  test('ends with a model if the instances run out', () => {
    const text =
      'cnf(a, axiom, ~r(X,Y) | ~r(Y,Z) | r(X,Z)). cnf(b, axiom, r(a,b)). cnf(c, axiom, r(b,c)). cnf(d, axiom, ~r(c,a)).';
    expect(answer(sat(), clausesOf(text))).toMatchObject({ status: 'satisfiable', model: expect.anything() });
  });

  test('unification shows clauses satisfiable that have ever more ground instances', () => {
    const text = 'cnf(a, axiom, p(X, f(X))). cnf(b, axiom, ~p(X, X)). cnf(c, axiom, ~p(X, g(Y)) | q(Y)).';
    expect(answer(sat(), clausesOf(text))).toEqual({ status: 'satisfiable' });
  });

  test('keeps searching where all models are infinite', () => {
    expect(answer(sat(), clausesOf('cnf(a, axiom, s(X) != z). cnf(b, axiom, s(X) != s(Y) | X = Y).'), 20).status).toBe(
      'open',
    );
  });

  test('yields different tableaux, the same in each run', () => {
    const clauses = clausesFrom(pigeonhole(3));
    const firstThree = () => {
      const tableaux = [];
      for (const { tableau } of sat().search(clauses, budget)) if (tableau && tableaux.push(tableau) === 3) break;
      return tableaux;
    };
    const tableaux = firstThree();
    for (const tableau of tableaux) check(tableau, clauses);
    expect(tableaux[1]).not.toEqual(tableaux[0]);
    expect(firstThree()).toEqual(tableaux);
  });

  test('ends when the tableaux repeat', () => {
    const events = [...sat().search(clausesOf('cnf(a, axiom, p). cnf(b, axiom, ~p).'), budget)];
    expect(events.filter(({ tableau }) => tableau).length).toBeLessThanOrEqual(2);
  });
});

describe('finiteModels', () => {
  test('finds that the smallest group that does not commute has six elements', () => {
    expect(answer(finiteModels(), clausesOf(GROUP + COMMUTES)).model.sizes.get('$i')).toBe(6);
    expect(answer(finiteModels({ maxSize: 5 }), clausesOf(GROUP + COMMUTES)).reason).toMatch('at most 5 elements');
    expect(answer(finiteModels({ megabytes: 0 }), clausesOf(GROUP + COMMUTES)).reason).toMatch('memory');
  });

  test('gives each sort its own size', () => {
    const { model } = answer(
      finiteModels(),
      clausesOf(`
        tff(b, type, bit: $tType). tff(w, type, word: $tType).
        tff(o, type, o: bit). tff(l, type, l: bit). tff(pair, type, pair: (bit * bit) > word).
        tff(two, axiom, o != l & ![X: bit]: (X = o | X = l)).
        tff(injective, axiom, ![X: bit, Y: bit, U: bit, V: bit]: (pair(X,Y) = pair(U,V) => (X = U & Y = V))).`),
    );
    expect(Object.fromEntries(model.sizes)).toEqual({ bit: 2, word: 4 });
  });

  test('gets past sizes that are as hard to refute as pigeonhole problems', () => {
    const names = Array.from({ length: 14 }, (_, at) => `f${at}`);
    const apart = names.flatMap((name, at) => names.slice(0, at).map((other) => `${name}(X, Y) != ${other}(X, Y)`));
    const { model } = answer(finiteModels(), clausesOf(`fof(a, axiom, ![X,Y]: (${apart.join(' & ')})).`), 1000);
    expect(model.sizes.get('$i')).toBeGreaterThanOrEqual(14);
  });

  test('keeps distinct objects apart, also without equality', () => {
    expect(answer(finiteModels(), clausesOf('fof(a, axiom, p("a") & p("b") & q("c")).')).model.sizes.get('$i')).toBe(3);
  });

  test('does not let one inferred sort outgrow a bound on another', () => {
    const text = 'cnf(a, axiom, X = Y). cnf(b, axiom, p(a)). cnf(c, axiom, ~p(b)).';
    expect(answer(finiteModels(), clausesOf(text)).reason).toMatch('no finite model');
  });
});

test('the two backends agree on random clauses', () => {
  const leaf = fc.constantFrom(
    variable('X'),
    variable('Y'),
    variable('Z'),
    ...['a', 'b', 'c'].map((name) => compound(functionSymbol(name, 0))),
  );
  const applied = (name, ...args) =>
    fc.tuple(...args).map((terms) => compound(functionSymbol(name, terms.length), terms));
  const statuses = new Set();
  for (const term of [leaf, fc.oneof(leaf, leaf, applied('f', leaf), applied('g', leaf, applied('f', leaf)))]) {
    const positive = fc.oneof(
      fc.tuple(term, term).map(([left, right]) => equals(left, right)),
      fc.tuple(term).map((args) => atom(predicateSymbol('p', 1), args)),
      fc.tuple(term, term).map((args) => atom(predicateSymbol('r', 2), args)),
    );
    const clause = fc.array(fc.oneof(positive, positive.map(not)), { minLength: 1, maxLength: 3 });
    for (const disjunctions of fc.sample(fc.array(clause, { minLength: 4, maxLength: 12 }), {
      seed: 3,
      numRuns: 70,
    })) {
      const clauses = clausesFrom(disjunctions);
      const { status } = answer(sat(), clauses, 3);
      const found = answer(finiteModels({ maxSize: 4 }), clauses);
      statuses.add(status);
      if (status !== 'open') expect(found.status).toBe(status === 'refuted' ? 'gave-up' : 'satisfiable');
    }
  }
  expect([...statuses].sort()).toEqual(['open', 'refuted', 'satisfiable']);
});

test('a clause that names all elements ends the search for instances', () => {
  // On three elements every permutation has an order that divides 6, and not always one that divides 3.
  const power = (times) => `${'f('.repeat(times)}X${')'.repeat(times)}`;
  const problem = (times) => `fof(all, axiom, ![X]: (X = a | b = X | X = c)).
    fof(injective, axiom, ![X,Y]: (f(X) = f(Y) => X = Y)). fof(order, conjecture, ![X]: ${power(times)} = X).`;
  const closed = (times) => {
    const clauses = clausesOf(problem(times));
    const axioms = new EqualityAxioms(clauses);
    const [solver, proper] = [new GroundSolver(axioms), clauses.filter((clause) => !axioms.covers(clause))];
    const search = decide(proper, solver, new ClosedDomain(solver, domainsOf(proper)));
    for (let step = search.next(); ; step = search.next()) if (step.done) return step.value.status;
  };
  expect([closed(6), closed(3)]).toEqual(['refuted', 'gave-up']);
  expect(answer(sat(), clausesOf(problem(6))).status).toBe('refuted');
  expect(domainsOf(clausesOf('fof(some, axiom, ![X,Y]: (X = a | Y = b)).'))).toBeUndefined();
});

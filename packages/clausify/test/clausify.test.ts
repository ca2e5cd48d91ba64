import {
  and,
  atom,
  atomOf,
  entailmentOf,
  exists,
  FALSE,
  forall,
  freeVariables,
  iff,
  implies,
  not,
  or,
  parseProblem,
  predicateSymbol,
  TRUE,
  variable,
  writeFormula,
} from '@craigtab/syntax';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clausify } from '../src/index.ts';
import { hasModel } from './small-models.ts';

const sides = (f, g = '$false') => entailmentOf(parseProblem(`fof(f, axiom, ${f}). fof(g, conjecture, ${g}).`));
const alone = (formula) => ({ left: [{ name: 'f', role: 'axiom', formula }], right: [], background: [] });
const shown = (clauses) =>
  clauses.map(({ literals }) =>
    writeFormula(or(literals), 'tptp')
      .replace(/\s|^\((.*)\)$/g, '$1')
      .replaceAll(' ', ''),
  );
const definers = (clauses) =>
  new Set(
    clauses.flatMap(({ literals }) =>
      literals.map((literal) => atomOf(literal).symbol).filter(({ origin }) => origin === 'definer'),
    ),
  );
const closure = (formula) => forall(freeVariables(formula), formula);

test('each clause knows its side and its formula', () => {
  const clauses = clausify(sides('p & q', 'p | r'));
  expect(clauses.map(({ side, goal, origin }) => [side, goal, origin.name].join())).toEqual([
    'left,false,f',
    'left,false,f',
    'right,true,g',
    'right,true,g',
  ]);
  expect(shown(clauses)).toEqual(['p', 'q', '~p', '~r']);
});

test('a Skolem term has only the variables that it depends on', () => {
  expect(shown(clausify(sides('![X,Y]: ?[Z,W]: (p(X,Z) & q(Y) & r(W))')))).toEqual([
    'p(X0,sk1(X0))',
    'q(X0)',
    'r(sk2)',
  ]);
});

test('fresh names avoid those of the problem', () => {
  expect(shown(clausify(sides('?[X]: p(X,sk1)')))).toEqual(['p(sk2,sk1)']);
});

test('nested equivalences give linearly many clauses', () => {
  const chain = Array.from({ length: 200 }, (_, at) => atom(predicateSymbol(`e${at}`, 0))).reduce((a, b) => iff(b, a));
  expect(clausify(alone(chain)).length).toBeLessThan(2500);
});

test('equal subformulas of a side share a definer, whatever their variables and polarity; the sides share none', () => {
  const part = (v) => `(a(${v}) <=> (b(${v}) & c(${v}) & d(${v})))`;
  const eager = (f, g) => definers(clausify(sides(f, g), { definitions: 'eager' })).size;
  const once = `![X]: (p(X) | u(X) | ${part('X')})`;
  expect(eager(`(${once}) & ![Y]: (q(Y) | u(Y) | ~${part('Y')})`)).toBe(eager(once));
  expect(eager(once, `~(${once})`)).toBe(2 * eager(once));
  expect(eager(once)).toBeGreaterThan(0);
});

test('substitutivity goes to the sides that keep symbols and polarities shared', () => {
  const clauses = clausify(sides('f(a) = b & p(a) & q(a) & ~q(b) & pure(h(a))', 'p(h(b)) | q(g(b))'));
  const placed = clauses
    .filter(({ origin }) => origin.axiom === 'substitutivity')
    .map(({ side, literals }) => {
      const { symbol, args } = atomOf(literals.at(-1));
      return `${symbol.origin === 'equality' ? args[0].symbol.name : symbol.name} ${side}`;
    });
  expect(placed.sort()).toEqual(['f left', 'g right', 'h left', 'h right', 'p left', 'p right', 'q left']);
});

test('distinct objects differ', () => {
  expect(
    shown(clausify(sides('"a" = "b"'), { equalitySide: 'left' }).filter(({ origin }) => origin.kind === 'distinct')),
  ).toEqual(['"a"!="b"']);
});

test('nesting 10^4 deep needs no call stack, and gives linearly many literals', () => {
  const [p, x] = [predicateSymbol('p', 1), variable('x')];
  let formula = atom(p, [x]);
  for (let depth = 0; depth < 10_000; depth++) {
    const own = atom(predicateSymbol(`q${depth}`, 1), [x]);
    formula = depth % 2 ? forall([x], implies(own, formula)) : exists([x], and([own, formula]));
  }
  expect(clausify(alone(formula)).flatMap(({ literals }) => literals).length).toBeLessThan(400_000);
});

test.each(['eager', 'balanced'])(
  'with %s definitions, a structure extends to the clauses just if it satisfies the sentence',
  (definitions) => {
    const name = fc.constantFrom(...['X0', 'X1'].map((each) => variable(each)));
    const [p, r] = [predicateSymbol('p', 1), predicateSymbol('r', 2)];
    const leaf = fc.oneof(
      { weight: 8, arbitrary: name.map((x) => atom(p, [x])) },
      { weight: 8, arbitrary: fc.tuple(name, name).map((args) => atom(r, args)) },
      { weight: 1, arbitrary: fc.constantFrom(TRUE, FALSE) },
    );
    const binary = fc.constantFrom(
      iff,
      implies,
      (a, b) => and([a, b]),
      (a, b) => or([a, b]),
    );
    const wrap = fc.tuple(fc.nat(4), name).map(
      ([pick, x]) =>
        (body) =>
          [body, body, not(body), forall([x], body), exists([x], body)][pick],
    );
    const formula = (depth) =>
      depth === 0
        ? leaf
        : fc
            .tuple(wrap, binary, formula(depth - 1), formula(Math.max(0, depth - 2)))
            .map(([outer, join, a, b]) => outer(join(a, b)));
    const cells = [`${p.id}:0`, `${p.id}:1`, ...['0,0', '0,1', '1,0', '1,1'].map((args) => `${r.id}:${args}`)];
    fc.assert(
      fc.property(formula(3), fc.nat(63), (open, bits) => {
        const structure = new Map(cells.map((cell, at) => [cell, (bits >> at) & 1]));
        const clauses = clausify(alone(closure(open)), { definitions }).map(({ literals }) => closure(or(literals)));
        expect(hasModel(clauses, structure)).toBe(hasModel([closure(open)], structure));
      }),
      { seed: 11, numRuns: 400 },
    );
  },
);

test('outermost existential variables leave the clauses ground', () => {
  const problem = parseProblem('a: exists x. (((p(x) <-> q(x)) <-> (r(x) <-> s(x))) <-> (t(x) <-> u(x)))');
  const clauses = clausify(entailmentOf(problem), { definitions: 'eager' });
  expect(clauses.flatMap(({ literals }) => literals).filter(({ ground }) => !ground)).toEqual([]);
});

test('a sentence that is a clause already gives what it gives under a double negation', () => {
  const literal = fc
    .tuple(
      fc.constantFrom('', '~'),
      fc.constantFrom('p', 'q'),
      fc.array(fc.constantFrom('X', 'Y', 'Z', 'a', 'f(X)'), { minLength: 2, maxLength: 2 }),
    )
    .map(([sign, name, args]) => `${sign}${name}(${args})`);
  const literalsOf = (text) => clausify(sides(text)).map(({ literals }) => literals.map((each) => writeFormula(each)));
  fc.assert(
    fc.property(fc.array(literal, { minLength: 1, maxLength: 6 }), (literals) => {
      const sentence = `![X, Y, Z]: (${literals.join(' | ')})`;
      expect(literalsOf(sentence)).toEqual(literalsOf(`~ ~ ${sentence}`));
    }),
    { seed: 1, numRuns: 300 },
  );
});

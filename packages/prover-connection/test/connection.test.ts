import { clausify } from '@craigtab/clausify';
import { entailmentOf, parseProblem } from '@craigtab/syntax';
import { assignSides, checkTableau, ground, subtableaux } from '@craigtab/tableau';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { connection } from '../src/index.ts';
import { Machine } from '../src/machine.ts';
import { compile } from '../src/matrix.ts';
import { CLAUSE_ORDERS, CUTS, GOALS, isComplete } from '../src/strategy.ts';
import { tableauOf } from '../src/tableau-of.ts';

const clausesOf = (text) => clausify(entailmentOf(parseProblem(text)));
const cnf = (texts) => clausesOf(texts.map((text, at) => `cnf(c${at}, axiom, ${text}).`).join('\n'));

function checked(tableau, clauses) {
  checkTableau(assignSides(ground(tableau), clauses), clauses);
  return tableau;
}

/** The first tableaux, and the end if the search reaches it. */
function search(clauses, options = {}, most = 1) {
  const tableaux = [];
  const events = connection(options).search(clauses, {});
  for (let turn = 0; turn < 6000 && tableaux.length < most; turn++) {
    const { done, value } = events.next();
    if (done) return { tableaux, end: value };
    if (value.tableau) tableaux.push(checked(value.tableau, clauses));
  }
  return { tableaux };
}

test.each([
  ['the drinker', '|= exists x. (drinks(x) -> forall y. drinks(y))'],
  ['Russell', '|= ~(exists x. forall y. (in(y, x) <-> ~in(y, y)))'],
  [
    'symmetry of an equivalence',
    'forall x y. (q(x, y) <-> forall z. (f(z, x) <-> f(z, y))) |= forall x y. (q(x, y) <-> q(y, x))',
  ],
  ['congruence', 'a = b & f(b) = c & p(g(c)) |= p(g(f(a)))'],
])('proves %s', (_, text) => {
  expect(search(clausesOf(text)).tableaux).toHaveLength(1);
});

test.each([
  ['p(X, f(X))', '~p(Y, Y)'],
  ['p(f(X), X)', '~p(Y, Y)'],
  ['p(X, X)', '~p(Y, f(Y))'],
  ['p(f(X), g(X))', '~p(Y, g(Y))'],
  ['p(f(X, Y), Y, X)', '~p(Z, a, g(Z))'],
])('the occurs check keeps %s apart from %s', (...texts) => {
  expect(search(cnf(texts)).end).toEqual({ status: 'satisfiable' });
});

test('lemmas are shared, so a proof with 2^40 branches is found', () => {
  const rules = Array.from(
    { length: 40 },
    (_, at) => `~p${at} | ~q${at} | p${at + 1}). cnf(d${at}, axiom, ~p${at} | q${at}`,
  );
  expect(subtableaux(search(cnf(['p0', ...rules, '~p40'])).tableaux[0]).length).toBeLessThan(200);
});

test('a branch 10^4 long and a term 10^4 deep need no call stack', () => {
  const chain = Array.from({ length: 10_000 }, (_, at) => `~p${at} | p${at + 1}`);
  const clauses = cnf(['p0', ...chain, '~p10000']);
  const compiling = compile(clauses);
  let compiled = compiling.next();
  while (!compiled.done) compiled = compiling.next();
  // Ground clauses pass this bound, so the branch is built once.
  const machine = new Machine(compiled.value, {
    goals: 'negative',
    cut: 'all',
    bound: 'open-depth',
    clauseOrder: 'input',
    literalOrder: 'input',
    equality: 'full',
    axioms: 'last',
    seed: 0,
  });
  expect(machine.run(1e9)).toBe('closed');
  expect(subtableaux(checked(tableauOf(machine), clauses))).toHaveLength(10_002);
  const deep = (inner) => `${'f('.repeat(10_000)}${inner}${')'.repeat(10_000)}`;
  expect(search(cnf([`p(${deep('X')}, X)`, `~p(${deep('Y')}, a)`])).tableaux).toHaveLength(1);
});

test('goes on to further tableaux, each once, and then does not say satisfiable', () => {
  const { tableaux, end } = search(clausesOf('a & b & c & (a -> g) & (b -> g) & (c -> g) |= g'), {}, 9);
  expect([tableaux.length, end.status]).toEqual([3, 'gave-up']);
});

test.each(['left', 'right'])('starts on the %s if asked', (goals) => {
  expect(search(clausesOf('p |= p'), { goals }).tableaux[0].clause.side).toBe(goals);
});

test('an incomplete choice gives up where a complete one finds the proof', () => {
  const clauses = clausesOf('p(a) & (forall x. ~p(x)) |= q');
  expect(search(clauses, { goals: 'conjecture' }).end.status).toBe('gave-up');
  expect(search(clauses).tableaux).toHaveLength(1);
});

test('every strategy is sound, and the complete ones agree with a truth table', () => {
  const literal = fc.record({
    positive: fc.boolean(),
    name: fc.constantFrom('p', 'q'),
    arg: fc.constantFrom('a', 'b', 'X', 'Y'),
  });
  const strategies = fc.record({
    goals: fc.constantFrom(...GOALS),
    cut: fc.constantFrom(...CUTS),
    bound: fc.constantFrom('depth', 'open-depth', 'weighted', 'size'),
    clauseOrder: fc.constantFrom(...CLAUSE_ORDERS),
    literalOrder: fc.constantFrom('input', 'reverse', 'fewest', 'shuffled'),
    equality: fc.constant('full'),
    axioms: fc.constantFrom('last', 'first', 'mixed'),
    seed: fc.nat(9),
  });
  const holds = (clause, bits) =>
    ['aa', 'ab', 'ba', 'bb'].every(([X, Y]) =>
      clause.some(
        ({ positive, name, arg }) =>
          positive === Boolean((bits >> ['pa', 'pb', 'qa', 'qb'].indexOf(name + ({ X, Y }[arg] ?? arg))) & 1),
      ),
    );
  const seen = { closed: 0, exhausted: 0, paused: 0 };
  fc.assert(
    fc.property(
      fc.array(fc.array(literal, { minLength: 1, maxLength: 3 }), { minLength: 3, maxLength: 8 }),
      strategies,
      (written, strategy) => {
        const clauses = cnf(
          written.map((clause) =>
            clause.map(({ positive, name, arg }) => `${positive ? '' : '~'}${name}(${arg})`).join(' | '),
          ),
        );
        const satisfiable = Array.from({ length: 16 }).some((_, bits) =>
          written.every((clause) => holds(clause, bits)),
        );
        const machine = new Machine(compile(clauses).next().value, strategy);
        const outcome = machine.run(300_000);
        seen[outcome]++;
        if (outcome === 'closed') checked(tableauOf(machine), clauses);
        if (isComplete(strategy)) expect(outcome === 'closed').toBe(!satisfiable);
      },
    ),
    { seed: 4, numRuns: 1500 },
  );
  expect(Math.min(seen.closed, seen.exhausted)).toBeGreaterThan(200);
});

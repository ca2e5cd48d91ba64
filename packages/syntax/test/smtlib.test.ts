import { expect, test } from 'vitest';
import { parseProblem, writeFormula } from '../src/index.ts';
import { SmtScript } from '../src/smtlib/script.ts';
import { placeOf, refusal } from './support.ts';

const HEADER =
  '(declare-sort U 0) (declare-const a U) (declare-const b U) (declare-fun f (U) U) (declare-const p Bool) (declare-const q Bool)\n';

function run(...pieces) {
  const script = new SmtScript();
  const requests = [];
  for (const piece of [...pieces, undefined]) {
    script.add(piece);
    for (let request = script.next(); request; request = script.next()) requests.push(request);
  }
  const errors = requests.flatMap(({ error }) => error?.message ?? []);
  return { script, requests, errors, asserted: script.assertions.map(({ formula }) => writeFormula(formula)) };
}

test.each([
  ['(assert (=> p q p))', 'p -> (q -> p)'],
  ['(assert (= a b (f a)))', 'a = b & b = f(a)'],
  ['(assert (distinct p q))', '~(p <-> q)'],
  ['(assert (let ((a b) (b a)) (= a (f b))))', 'b = f(a)'],
  ['(assert (ite p q (= |a| (as b U))))', '(p -> q) & (p | a = b)'],
  ['(define-fun g ((a U) (r Bool)) Bool (or r (= a b))) (assert (g (f a) p))', 'p | f(a) = b'],
  ['(assert (and (! p :named n) (not n)))', 'p & ~p'],
  [
    '(assert (forall ((x U)) (let ((y x)) (exists ((x U)) (! (= x y) :pattern ((f x)))))))',
    'forall x: U. exists x_1: U. x_1 = x',
  ],
  ['(assert (forall ((y U)) (= y (ite p y a))))', 'forall y: U. exists x: U. (((~p | x = y) & (p | x = a)) & y = x)'],
  [
    '(declare-sort Int 0) (declare-const 1 () Int) (declare-fun - (Int) Int) (declare-fun - (Int Int) Bool) (assert (- (- 1) 1))',
    "'-'('-'('1'), '1')",
  ],
])('reads %s', (commands, text) => {
  expect(run(HEADER + commands)).toMatchObject({ errors: [], asserted: [text] });
});

test('the pieces in which a script arrives make no difference', () => {
  const text = `${HEADER}; a ( comment\n(set-info :source |two\nlines )|) (echo "a ""b"" )") (assert (= |a| (f b))) (assert c)`;
  const [whole, piecemeal] = [run(text), run(...text)];
  expect(piecemeal.requests).toEqual(whole.requests);
  expect(whole.requests.find(({ kind }) => kind === 'reply').text).toBe('"a ""b"" )"');
  expect(placeOf(piecemeal.requests.at(-1).error)).toBe('4:61');
});

test('pop forgets declarations and assertions', () => {
  const { errors, asserted } = run(
    `${HEADER}(push 3) (declare-const r Bool) (assert r) (pop 1) (assert r) (assert p) (pop 2) (assert q) (pop 1)`,
  );
  expect(asserted).toEqual(['q']);
  expect(errors).toEqual([
    expect.stringContaining('r is not declared'),
    expect.stringContaining('no more than the 0 levels'),
  ]);
});

test('a faulty command changes nothing', () => {
  expect(run(`${HEADER}(assert (and (! p :named n) a)) (assert (! q :named n))`)).toMatchObject({
    errors: { length: 1 },
    asserted: ['q'],
  });
});

test('sorts with parameters are written as they were declared', () => {
  const { script } = run(
    `${HEADER}(declare-sort List 1) (define-sort Twice (X) (List (List X))) (assert (forall ((x (Twice U))) (= x x)))`,
  );
  expect(script.write(script.assertions[0].formula)).toBe('(forall ((x (List (List U)))) (= x x))');
});

test('reads trees of partitions', () => {
  const assertions = [0, 1, 2, 3, 4, 5, 6, 7].map((at) => `(assert (! p :named P${at}))`).join('');
  const { partitions } = run(
    `${HEADER}${assertions}(get-interpolants P0 (P1) P2 (P3 (P4) P5) (and P6 P7))`,
  ).requests.at(-1);
  expect(partitions.map(({ children }) => children)).toEqual([[], [], [0, 1], [], [], [3, 4], [2, 5]]);
  expect(partitions[6].statements.map(({ name }) => name)).toEqual(['P6', 'P7']);
});

test.each([
  ['(set-logic QF_UFBV)', '2:12', 'the theory of bit vectors'],
  ['(declare-const n String)', '2:18', 'String needs the theory of strings'],
  ['(declare-const n (_ BitVec 8))', '2:21', 'bit vectors'],
  ['(assert (< a b))', '2:10', 'Expected arguments of the sort Int or Real for <'],
  ['(declare-datatypes () ())', '2:2', 'datatypes'],
  ['(assert (f p))', '2:10', 'Expected arguments of the sorts (U) for f, but found (Bool).'],
  ['(assert a)', '2:9', 'Expected a term of the sort Bool'],
  ['(assert (= a p))', '2:10', 'arguments of one sort'],
  ['(declare-const a U)', '2:16', 'a is already declared.'],
  ['(asert p)', '2:2', 'Did you mean "assert"?'],
  ['(assert (not p)', '2:1', 'Expected a ")"'],
  ['(assert (! p :named A)) (get-interpolants A A)', '2:45', 'in one partition only'],
  ['(assert (! p :named A)) (assert (! q :named B)) (get-interpolants A (B))', '2:49', 'ends with its root'],
])('refuses %s', (commands, place, message) => {
  const error = refusal(() => parseProblem(HEADER + commands));
  expect([placeOf(error), error.message, error.location.lineText]).toEqual([
    place,
    expect.stringContaining(message),
    commands,
  ]);
});

test('as a problem, a script has the sides of its first query', () => {
  const problem = parseProblem(`${HEADER}(assert (! p :named A)) (assert q) (assert (! (not p) :named B))
    (check-sat) (get-interpolants B A) (get-interpolants A B)`);
  expect(problem.statements.map(({ name, side }) => `${name} ${side}`)).toEqual([
    'A right',
    'assertion_2 background',
    'B left',
  ]);
  expect(problem.warnings[0].message).toContain('Only the first query');
});

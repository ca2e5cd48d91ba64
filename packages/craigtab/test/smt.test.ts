import { expect, test } from 'vitest';
import { smt } from '../src/index.ts';

const HEADER = `(set-logic QF_UF) (declare-sort U 0) (declare-fun f (U) U) (declare-fun g (Bool) U)
  (declare-const a U) (declare-const b U) (declare-const s U) (declare-const p Bool) (declare-const q Bool)`;

async function replies(script, options = {}) {
  const all = [];
  for await (const reply of smt(script, { jobs: 1, ...options })) all.push(reply);
  return all;
}

test('answers several queries on a stack of assertions', async () => {
  const script = `${HEADER} (assert (! (and p q) :named A)) (check-sat) (push 1) (assert (! (not p) :named B)) (assert (! q :named C))
    (check-sat) (get-interpolants A B) (get-interpolants B A) (get-unsat-core) (pop 1) (check-sat) (exit) (check-sat)`;
  expect(await replies(script)).toEqual(['sat', 'unsat', '(p)', '((not p))', '(A B)', 'sat']);
});

test('answers a command before it asks for the next', async () => {
  const events = [];
  async function* script() {
    for (const piece of ['(set-option :print-success 1)', '(check', '-sat)', '(echo "done")']) {
      events.push('read');
      yield piece;
    }
  }
  for await (const reply of smt(script())) events.push(reply);
  expect(events).toEqual(['read', 'success', 'read', 'read', 'sat', 'read', '"done"']);
});

test('an error is a reply, and the script goes on', async () => {
  expect(
    await replies('(assert "x)")\n(get-interpolants A B) (set-option :odd 1) (reset) (get-model) (check-sat)', {
      file: 'a.smt2',
    }),
  ).toEqual([
    expect.stringMatching(/^\(error "a.smt2:1:9: .*theory of strings/),
    '(error "a.smt2:2:19: No assertion is named A.")',
    'unsupported',
    expect.stringContaining('Expected a check-sat with the reply sat first'),
    'sat',
  ]);
});

test('is not sat without an assertion that needs a missing theory', async () => {
  const all = await replies(
    `${HEADER} (push 1) (assert (bvult a a)) (check-sat) (get-info :reason-unknown) (pop 1) (check-sat)`,
  );
  expect(all.slice(1)).toEqual(['unknown', '(:reason-unknown incomplete)', 'sat']);
});

test('a query that runs out of steps is unknown, and has no interpolants', async () => {
  const holes = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
  const pigeons = [...holes, 10].map((at) => `x${at}`);
  const script = `(declare-sort U 0) ${[...pigeons, ...holes.map((at) => `h${at}`)].map((name) => `(declare-const ${name} U)`).join('')}
    (assert (! (distinct ${pigeons.join(' ')}) :named A))
    (assert (! (and ${pigeons.map((x) => `(or ${holes.map((at) => `(= ${x} h${at})`).join(' ')})`).join(' ')}) :named B))
    (check-sat) (get-interpolants A B)`;
  expect(await replies(script, { steps: 2 })).toEqual(['unknown', expect.stringContaining('but it was unknown')]);
});

test("cvc5's get-interpolant takes a goal", async () => {
  expect(
    await replies(`${HEADER} (assert (and p (= a b))) (get-interpolant I (or p q)) (get-interpolant J q)`),
  ).toEqual(['(define-fun I () Bool p)', 'fail']);
});

test('a Boolean variable has both values', async () => {
  expect(await replies('(assert (forall ((x Bool)) x)) (check-sat)')).toEqual(['unsat']);
  expect(await replies(`${HEADER} (assert (distinct (g p) (g q) (g (= a b)))) (check-sat)`)).toEqual(['unsat']);
});

test('no variable has the name of a declared symbol', async () => {
  const script = `(declare-sort U 0) (declare-fun r (U) Bool) (declare-const x U)
    (assert (! (r x) :named A)) (assert (! (forall ((y U)) (not (r y))) :named B)) (check-sat) (get-interpolants A B)`;
  expect((await replies(script))[1]).toBe('((exists ((x_1 U)) (r x_1)))');
});

test('gives values in a model', async () => {
  const script = `${HEADER} (assert (and p (not q) (= (ite p a b) (f s)) (distinct (g p) (g q)))) (check-sat)
    (get-value (p (= a (f s)) (= (g true) (g false)))) (get-value (a (f s)))`;
  const [, truths, elements] = await replies(script);
  expect(truths).toBe('((p true) ((= a (f s)) true) ((= (g true) (g false)) false))');
  expect(elements).toMatch(/^\(\(a (\(as @U_\d+ U\))\) \(\(f s\) \1\)\)$/);
});

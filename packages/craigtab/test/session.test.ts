import { InputError, writeFormula } from '@craigtab/syntax';
import { expect, test } from 'vitest';
import { Session, smt } from '../src/index.ts';

const written = ({ interpolants }) => interpolants.map((formula) => writeFormula(formula));

async function replies(script, options) {
  const all = [];
  for await (const reply of smt(script, options)) all.push(reply);
  return all;
}

test('a session answers across push and pop, with cores, models and a sequence', async () => {
  const session = new Session({ farkas: 'strong' });
  const start = session.assert('declare x0: int; x0 = 0');
  const step = session.assert('declare x1: int; x1 = x0 + 1');
  session.push();
  session.assert('p');
  const bad = session.assert('x1 > 5');
  expect(await session.check()).toEqual({ status: 'unsat', core: expect.toSatisfy((core) => core.length === 3) });
  expect(written(await session.interpolants([start, step, bad]))).toEqual(['x0 <= 0', 'x1 <= 1']);
  expect(written(await session.interpolants({ part: step, children: [{ part: start }, { part: bad }] }))).toEqual([
    'x0 <= 0',
    expect.stringMatching(/^(6 <=|5 <) x1$/),
  ]);
  session.pop();
  expect(await session.check()).toMatchObject({ status: 'sat', model: expect.anything() });
  expect((await session.check(['x1 < 1'])).status).toBe('unsat');
  expect((await session.check()).status).toBe('sat');
});

test('a session refuses calls that are out of turn', async () => {
  const session = new Session();
  expect(() => session.pop()).toThrow(InputError);
  const [p, notP] = [session.assert('p'), session.assert('~p')];
  await expect(session.interpolants([p, notP])).rejects.toThrow(/check/);
  const running = session.check();
  expect(() => session.assert('q')).toThrow(/busy/);
  await running;
  await expect(session.interpolants([p, p])).rejects.toThrow(/one part only/);
});

test.each([
  ['its limit on time', () => ({ timeout: 0.05 })],
  ['a signal', () => ({ signal: AbortSignal.timeout(50) })],
])('a session goes on rightly after a query was ended by %s', async (_, limit) => {
  const session = new Session();
  const names = Array.from({ length: 14 }, (_, at) => `x${at}`);
  session.assert(`declare ${names}: int; ${names.map((name) => `0 <= ${name} & ${name} < 13`).join(' & ')}`);
  const pigeons = names.flatMap((one, at) => names.slice(0, at).map((other) => `${one} != ${other}`)).join(' & ');
  const ended = await session.check([pigeons], limit()).catch((error) => ({ status: error.name }));
  expect(['unknown', 'TimeoutError']).toContain(ended.status);
  expect((await session.check(['x0 + x1 > 24'])).status).toBe('unsat');
  expect((await session.check(['x0 + x1 > 23'])).status).toBe('sat');
});

const DECLARED = '(declare-const x Int)(declare-const y Int)(declare-const a Int)';
const [A, B] = ['(and (< x a) (= a y))', '(<= y x)'];
const NAMED = `${DECLARED}(assert (! ${A} :named A))(assert (! ${B} :named B))(check-sat)`;

test.each([
  ['SMTInterpol', `${NAMED}(get-interpolants A B)`, ['unsat', '((< x y))']],
  ['cvc5', `${DECLARED}(assert ${A})(get-interpolant I (not ${B}))`, ['(define-fun I () Bool (< x y))']],
  ['Z3', `${DECLARED}(get-interpolant ${A} ${B})`, ['(< x y)']],
  [
    'MathSAT',
    `${DECLARED}(assert (! ${A} :interpolation-group g))(assert (! ${B} :interpolation-group h))(check-sat)(get-interpolant (g))`,
    ['unsat', '(< x y)'],
  ],
  ['Princess', `${DECLARED}(assert ${A})(assert ${B})(check-sat)(get-interpolants)`, ['unsat', '((< x y))']],
])('the dialect of %s', async (_, script, expected) => {
  expect(await replies(script)).toEqual(expected);
});

test.each([
  ['(declare-const r Real)(assert (and (= (* 3 r) 2)))(check-sat)(get-value (r (+ r 1)))', /\(r \(\/ 2\.0 3\.0\)\)/],
  [
    '(check-sat)(get-value ((div (- 7) 2) (mod (- 7) (- 2)) (abs (- 3)) (to_int (- 0.5))))',
    /4\)\).* 1\).* 3\).*\(- 1\)/s,
  ],
  ['(declare-const n Int)(assert ((_ divisible 4) n))(assert (< 0 n 4))(check-sat)', /^unsat$/],
  ['(declare-const r Real)(assert (is_int r))(assert (< 0 r 1))(check-sat)', /^unsat$/],
  [
    '(declare-const a (Array Int Int))(assert (= (select a 1) 5))(check-sat)(get-model)',
    /\(as const \(Array Int Int\)\)/,
  ],
  ['(declare-const v (_ BitVec 8))', /error.*bit vectors/i],
  [`(assert (< 1 ${'9'.repeat(20_000)}))`, /error.*digits/],
])('script %#', async (script, expected) => {
  expect((await replies(script)).at(-1)).toMatch(expected);
});

test('a name that is declared anew after a pop has nothing of its past', async () => {
  const round = (sort) => `(push 1)(declare-const x ${sort})(assert (< 0 x 1))(check-sat)(pop 1)`;
  expect(await replies(['Int', 'Real', 'Int'].map(round).join(''))).toEqual(['unsat', 'sat', 'unsat']);
});

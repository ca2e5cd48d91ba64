import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { smt } from '../src/index.ts';

const PARTS = [0, 1, 2];
/** Each part has two constants of its own, and shares the others with one neighbour or with all. */
const CONSTANTS = [
  ['a0', 'b0', 's01', 's', 't'],
  ['a1', 'b1', 's01', 's12', 's', 't'],
  ['a2', 'b2', 's12', 's', 't'],
];
const DECLARATIONS = `(set-logic QF_UF) (declare-sort U 0) (declare-fun f (U) U) (declare-fun h (U U) U) (declare-fun g (Bool) U) (declare-fun p (U) Bool)
  ${[...new Set(CONSTANTS.flat())].map((name) => `(declare-const ${name} U)`).join(' ')}`;

/** Equations that tie a part's own constants to shared ones, so that the proofs mix the parts, and some clauses. */
function part(constants) {
  const [constant, own, shared] = [constants, constants.slice(0, 2), constants.slice(2)].map((names) =>
    fc.constantFrom(...names),
  );
  const call = (name, ...args) => fc.tuple(...args).map((texts) => `(${name} ${texts.join(' ')})`);
  const term = fc.oneof(own, constant, call('f', own), call('f', call('f', own)), call('h', own, constant));
  const odd = fc.oneof(call('g', call('p', own)), call('ite', call('p', constant), own, term));
  const atom = fc.oneof(call('=', term, term), call('=', term, shared), call('p', term), call('=', odd, shared));
  const literal = fc.oneof(atom, call('not', atom));
  const tie = (name) =>
    fc.oneof(call('=', fc.constant(name), shared), call('or', call('=', fc.constant(name), shared), literal));
  return call(
    'and',
    tie(constants[0]),
    tie(constants[1]),
    call('=', shared, shared),
    literal,
    literal,
    literal,
    call('or', literal, literal),
  );
}

function z3(queries) {
  const input =
    DECLARATIONS +
    queries.map((formulas) => `(push 1) (assert (and true ${formulas.join(' ')})) (check-sat) (pop 1)`).join('\n');
  return spawnSync('z3', ['-in'], { input, encoding: 'utf8', timeout: 500_000 }).stdout.trim().split('\n');
}

test('z3 confirms the verdicts, and each link of quantifier-free sequences and trees', async () => {
  const [queries, verdicts] = [[], []];
  const samples = fc.sample(fc.tuple(...CONSTANTS.map(part)), {
    seed: 1,
    numRuns: 120,
  });
  for (const parts of samples) {
    const assertions = PARTS.map((at) => `(assert (! ${parts[at]} :named P${at}))`).join(' ');
    const script = `${DECLARATIONS} ${assertions} (check-sat) (get-interpolants P0 P1 P2) (get-interpolants P0 (P2) P1)`;
    const replies = [];
    for await (const reply of smt(script, { jobs: 1 })) replies.push(reply);
    queries.push(parts);
    verdicts.push(replies[0]);
    if (replies[0] !== 'unsat') continue;
    const [[first, second], [left, right]] = replies.slice(1).map((reply) => reply.slice(1, -1).split('\n'));
    expect(`${first} ${left}`, script).not.toMatch(/forall|exists|error|[ab]\d|s12/);
    expect(`${second} ${right}`, script).not.toMatch(/forall|exists|error|[ab]\d|s01/);
    const links = [
      [parts[0], `(not ${first})`],
      [first, parts[1], `(not ${second})`],
      [second, parts[2]],
      [parts[0], `(not ${left})`],
      [parts[2], `(not ${right})`],
      [left, right, parts[1]],
    ];
    queries.push(...links);
    verdicts.push(...links.map(() => 'unsat'));
  }
  expect(z3(queries)).toEqual(verdicts);
  expect(queries.length).toBeGreaterThan(2 * samples.length);
});

test('z3 finds the assertions true in the printed models', async () => {
  let models = 0;
  for (const formula of fc.sample(part(CONSTANTS[0]), { seed: 2, numRuns: 20 })) {
    const replies = [];
    for await (const reply of smt(`${DECLARATIONS} (assert ${formula}) (check-sat) (get-model)`, { jobs: 1 }))
      replies.push(reply);
    if (replies[0] !== 'sat') continue;
    const definitions = replies[1].slice(1, -1).replace(/\(as @U_(\d+) U\)/g, '$1');
    const input = `(define-sort U () Int) ${definitions} (assert ${formula}) (check-sat)`;
    expect(spawnSync('z3', ['-in'], { input, encoding: 'utf8', timeout: 500_000 }).stdout, input).toBe('sat\n');
    models++;
  }
  expect(models).toBeGreaterThan(5);
});

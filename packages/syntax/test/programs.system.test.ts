import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { and, parseProblem, writeProblem } from '../src/index.ts';
import { sentences } from './support.ts';

const NAMES = ['X', 'forall', 'and', 'a b', "it's", '1', '(', '%', 'Bool', '?1'];
const run = (program, args, input) => spawnSync(program, args, { input, encoding: 'utf8', timeout: 500_000 }).stdout;

test.each([false, true])('E and z3 read what is written, and never disagree on it (sorts: %s)', (sorted) => {
  const verdicts = new Set();
  for (const formula of fc.sample(sentences(NAMES, sorted), { seed: 6, numRuns: 25 })) {
    const problem = { statements: [{ name: 'Some name', role: 'axiom', formula: and([formula, formula]) }] };
    const fromE = /SZS status (\w+)/.exec(
      run('eprover', ['--auto', '--silent', '--cpu-limit=1'], writeProblem(problem, 'tptp', { named: true })),
    )?.[1];
    const fromZ3 = run('z3', ['-in', '-t:1000'], writeProblem(problem, 'smtlib')).trim();
    expect(`${fromE} ${fromZ3}`).toMatch(
      /^(Satisfiable (sat|unknown)|Unsatisfiable (unsat|unknown)|(ResourceOut|GaveUp) \w+)$/,
    );
    verdicts.add(fromZ3);
  }
  expect([...verdicts]).toEqual(expect.arrayContaining(['sat', 'unsat']));
});

test('z3 finds ite and Boolean arguments equivalent to what they are read as', () => {
  const header =
    '(declare-sort U 0) (declare-fun a () U) (declare-fun b () U) (declare-fun p () Bool) (declare-fun f (Bool U) U)';
  for (const term of [
    '(= (f p a) (ite p a (ite (= a b) (f true b) b)))',
    '(not (forall ((y U) (c Bool)) (= (f (and c p) y) (ite (= y a) b y))))',
  ]) {
    const read = /\(assert \(! (.*) :named/.exec(writeProblem(parseProblem(`${header} (assert ${term})`), 'smtlib'))[1];
    expect(run('z3', ['-in', '-t:10000'], `${header} (assert (distinct ${term} ${read})) (check-sat)`)).toBe('unsat\n');
  }
});

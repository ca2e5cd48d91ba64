import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { COMMAND, craigtab } from './craigtab.ts';

test('a model checker on a pipe proves one system safe and finds the fault in another', () => {
  const checker = fileURLToPath(new URL('../../../examples/model-checker/check.mjs', import.meta.url));
  const { stdout, stderr } = spawnSync(process.execPath, [checker, process.execPath, COMMAND, 'smt'], {
    encoding: 'utf8',
    timeout: 500_000,
  });
  expect(stderr + stdout).toBe('lockstep: safe\nskipping: a bad state after 4 steps\nqueue: safe\n');
});

test('a script goes on after an error, from a file or from UTF-16 on standard input', () => {
  const script = '(assert größe)\n(check-sat)';
  const replies = (file) => ({ status: 0, stderr: '', stdout: `(error "${file}:1:9: größe is not declared.")\nsat\n` });
  expect(craigtab(['smt', 'a.smt2'], { 'a.smt2': script })).toEqual(replies('a.smt2'));
  expect(craigtab(['smt'], {}, Buffer.from(`\uFEFF${script}`, 'utf16le'))).toEqual(replies('stdin'));
});

const CHAIN = 'a: p & u, b: p -> q, c: q -> r |= r';

test('sequence groups formulas into parts', () => {
  expect(craigtab(['sequence', '-e', CHAIN]).stdout).toBe('p\nq\nr\n');
  expect(craigtab(['sequence', '-e', CHAIN, '--part', 'a,b', '--part', 'c', '--to', 'tptp']).stdout).toBe(
    '% SZS status Theorem for expression\nfof(interpolant_1, plain, q).\nfof(interpolant_2, plain, r).\n',
  );
  expect(craigtab(['sequence', '-e', CHAIN, '--part', 'a,b', '--symmetric']).stdout).toBe('q\n~q\n');
});

test('sequence says when there is none, and refuses a formula in two parts', () => {
  expect(craigtab(['sequence', '-e', 'p, q |= r']).status).toBe(1);
  expect(craigtab(['sequence', '-e', CHAIN, '--part', 'a', '--part', '?'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a is in two parts'),
  });
});

test('a file with one typed formula can be F, or a theory', () => {
  expect(craigtab(['interpolate', 'f', 'g'], { f: 'p & q', g: 'p | r' }).stdout).toBe('p\n');
  expect(craigtab(['define', '-e', 'p <-> q', '--target', 'p', '--using', 'q']).status).toBe(0);
});

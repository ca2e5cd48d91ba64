import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { craigtab } from './craigtab.ts';

const PROBLEM = ['-e', 'p, p -> q |= q'];
const FROM_GOAL = '[tab(~q, b, [tab(~p, a, [tab(p, a, [closed(p, a, a)])]), tab(q, a, [closed(q, a, b)])])]';
const CONVERTED = '└ L p\n  ├ L ¬p ✕ L\n  └ L q\n    └ R ¬q ✕ L\n';
const convert = (...flags) => craigtab(['convert', '-', ...PROBLEM, ...flags], {}, FROM_GOAL);

test('convert turns a goal-directed proof round, step by step if asked', () => {
  expect(convert()).toEqual({ status: 0, stdout: CONVERTED, stderr: '' });
  const { stdout } = convert('--each-step');
  expect(stdout.match(/^%.*/gm)).toEqual(['% as given', '% step 1: leaf-only', '% step 2: leaf-only']);
  expect(stdout.endsWith(CONVERTED)).toBe(true);
});

test('what convert saves can be used again', () => {
  const saved = convert('--to', 'json').stdout;
  expect(craigtab(['interpolate', ...PROBLEM, '--tableau', '-'], {}, saved).stdout).toBe('q\n');
});

test('past its budget, convert names the conversion and the hyper backend', () => {
  expect(convert('--max-nodes', '3')).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/leaf-only.*--prover hyper/),
  });
});

test.each([
  ['svg', /^<svg .*>\[q\]<.*<\/svg>\n$/s],
  ['dot', /^digraph .*¬q\\n\[q\]/s],
  ['forest', /\\begin\{forest\}.*\\lnot \\mathsf\{q\}.*\\end\{forest\}\n$/s],
])('prove draws the tableau as %s', (to, picture) => {
  expect(craigtab(['prove', ...PROBLEM, '--tableau', '-', '--to', to], {}, FROM_GOAL).stdout).toMatch(picture);
});

test('patterns lists the accesses of each formula, or points at a quantifier that has none', () => {
  expect(craigtab(['patterns', '-e', 'a: forall x. (r(x) -> exists y. s(x, y))\nb: true']).stdout).toBe(
    'a: -r(out)  +s(in, out)\nb: none\n',
  );
  expect(craigtab(['patterns', '-e', 'q & forall x. p(x)'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^expression:1:5: error: The quantifier over x .* no relativizer/),
  });
});

test('a certificate is confirmed for its own problem, with the sides that it was made for', () => {
  const folder = mkdtempSync(join(tmpdir(), 'craigtab-certificate-'));
  const certificate = join(folder, 'c.json');
  const problem = 'a: p & u, b: p -> q |= q';
  expect(craigtab(['interpolate', '-e', problem, '--left', 'a', '--certificate', certificate]).stdout).toBe('p\n');
  const confirm = (text, ...flags) =>
    craigtab(['check', '-e', text, '--certificate', certificate, ...flags], { 'h.txt': 'q', 'p.txt': 'p' });
  expect(confirm(problem, '--interpolant', 'p.txt')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/valid. Where F is a,.*\np\n/),
  });
  expect(confirm(problem, '--interpolant', 'h.txt')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('another formula'),
  });
  expect(confirm('a: p | u, b: p -> q |= q').status).toBe(1);
  expect(craigtab(['check', '-e', problem, '--certificate', 'h.txt'], { 'h.txt': 'q' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('h.txt: '),
  });
  rmSync(folder, { recursive: true });
});

test('a negative answer says whether it is certified', () => {
  const infinite = '(forall x. g(f(x)) = x) & (forall x. f(x) != a) |= false';
  const flags = ['--prover', 'saturation'];
  expect(craigtab(['prove', '-e', infinite, ...flags]).stdout).toContain('This is not certified');
  expect(JSON.parse(craigtab(['prove', '-e', infinite, ...flags, '--to', 'json']).stdout).certified).toBe(false);
  expect(JSON.parse(craigtab(['prove', '-e', 'p |= q', '--to', 'json']).stdout).certified).toBe(true);
});

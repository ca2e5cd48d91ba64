import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entailmentOf, parseProblem } from '@craigtab/syntax';
import { expect, test } from 'vitest';
import { bundledProblems } from '../src/problems/bundled.ts';
import { summary } from '../src/report/summary.ts';
import { readRun } from '../src/results.ts';
import { backendFiles, bench, FIXTURE, folderWith, resultsIn } from './bench.ts';

const outcomes = (folder) => resultsIn(folder).map(({ problem, status }) => `${problem} ${status}`);

test('runs files, folders, globs and lists, and records what each job cost', () => {
  const folder = folderWith({
    'one.txt': 'p & q |= p & q',
    'dir/deep/two.P': 'fof(a, conjecture, p).',
    'three.x': 'p &',
    'set/list.jsonl': '\uFEFF{"name": "four", "file": "4.p", "left": ["a"]}\r\n\r\n',
    'set/4.p': 'fof(a, axiom, $true). fof(b, axiom, p). fof(c, conjecture, p).',
  });
  expect(bench(folder, 'run', 'one.txt', 'dir', '*.x', 'set/list.jsonl', '--backends', 'sat').status).toBe(0);
  expect(outcomes(folder)).toEqual(['one.txt proved', 'dir/deep/two.P disproved', 'three.x error', 'four proved']);
  const [one, , three, four] = resultsIn(folder);
  expect(one).toMatchObject({
    backend: 'sat',
    interpolantAtoms: 2,
    tableauNodes: 4,
    peakMegabytes: expect.any(Number),
  });
  expect(Object.keys(one.stages).sort()).toEqual([
    'certify',
    'check',
    'clausify',
    'extract',
    'minimize',
    'read',
    'search',
  ]);
  expect([three.reason.slice(0, 11), four.interpolantAtoms]).toEqual(['three.x:1:4', 0]);
});

test('a run that was killed in mid-line resumes, but only with its limits', () => {
  const folder = folderWith({ 'a.txt': 'p |= p', 'b.txt': 'q |= q' });
  bench(folder, 'run', 'a.txt', '--backends', 'sat');
  appendFileSync(join(folder, 'craigtab-bench.jsonl'), '{"problem":"b.t');
  expect(bench(folder, 'run', '.', '--backends', 'sat', '--timeout', '9')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--timeout 500'),
  });
  expect(bench(folder, 'run', '.', '--backends', 'sat').stderr).toContain('1 of the 2');
  expect(outcomes(folder)).toEqual(['a.txt proved', 'b.txt proved']);
});

test.each([
  ['the problem', 'a.txt', 'q |= q'],
  ['the options', 'craigtab.config.json', '{ "backends": { "sat": { "options": { "seed": 2 } } } }'],
])('a run is not resumed after a change to %s', (_, file, text) => {
  const folder = folderWith({ 'a.txt': 'p |= p' });
  bench(folder, 'run', 'a.txt', '--backends', 'sat');
  writeFileSync(join(folder, file), text);
  expect(bench(folder, 'run', 'a.txt', '--backends', 'sat')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('have changed since'),
  });
  expect(outcomes(folder)).toEqual(['a.txt proved']);
});

test('a reference, which only proves, is no part of the virtual best', () => {
  const results = [
    { problem: 'a', backend: 'sat', status: 'timeout', seconds: 5 },
    { problem: 'a', backend: 'eprover (reference)', status: 'proved', seconds: 1 },
  ];
  expect(summary(results).at(-1).slice(0, 4)).toEqual(['virtual best', 0, 0, 1]);
});

test('an empty list is an error', () => {
  expect(bench(folderWith({ 'list.jsonl': '\n' }), 'run', 'list.jsonl')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the list is empty'),
  });
});

test('a second run cannot write the results of one that is still going', () => {
  const folder = folderWith({ 'a.txt': 'p |= p', 'craigtab-bench.jsonl.lock': String(process.pid) });
  expect(bench(folder, 'run', 'a.txt', '--backends', 'sat')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Process ${process.pid} is writing`),
  });
  expect(outcomes(folder)).toEqual([]);
});

test('a report does not overwrite the results', () => {
  const saved = readFileSync(FIXTURE, 'utf8');
  const folder = folderWith({ 'run.jsonl': saved });
  expect(bench(folder, 'report', 'run.jsonl', '--csv', './run.jsonl').status).toBe(2);
  expect(readFileSync(join(folder, 'run.jsonl'), 'utf8')).toBe(saved);
});

test('a file that is no run is left alone', () => {
  const folder = folderWith({ 'a.txt': 'p |= p' });
  expect(bench(folder, 'run', 'a.txt', '--out', 'a.txt').status).toBe(2);
  expect(readFileSync(join(folder, 'a.txt'), 'utf8')).toBe('p |= p');
});

test.each([
  ['timeout', 'for (;;);', ['--timeout', '0.8']],
  [
    'memory',
    'const all = []; for (let n = 0; n < 99; n++) all.push(new Uint8Array(1e7).fill(1)); for (;;);',
    ['--memory', '200'],
  ],
])('a job ends with %s at its limit', (status, body, flags) => {
  const folder = folderWith({ 'a.txt': 'p |= p', ...backendFiles('greedy', body) });
  bench(folder, 'run', 'a.txt', ...flags);
  expect(outcomes(folder)).toEqual([`a.txt ${status}`]);
});

test('a backend that throws is an error, and its message is shown', () => {
  const folder = folderWith({ 'a.txt': 'p |= p', ...backendFiles('broken', 'throw new Error("out of coffee");') });
  expect(bench(folder, 'run', 'a.txt').stdout).toContain('out of coffee');
  expect(outcomes(folder)).toEqual(['a.txt error']);
});

test.each([
  [[0xe9], 'é', []],
  [[0x93, 0xfa], '日', ['--encoding', 'shift_jis']],
])('a list with the bytes %j names the problem %s', (bytes, name, flags) => {
  const list = Buffer.concat(['{"file": "a.txt", "name": "', bytes, '"}'].map((part) => Buffer.from(part)));
  const folder = folderWith({ 'a.txt': 'p |= p', 'list.jsonl': list });
  bench(folder, 'run', 'list.jsonl', '--backends', 'sat', ...flags);
  expect(outcomes(folder)).toEqual([`${name} proved`]);
});

test('scripts are run against any solver, and a reply that differs is a disagreement', () => {
  const folder = folderWith({
    'a.smt2': '(declare-const x Int)(push 1)(assert (< 0 x 1))(check-sat)(pop 1)(check-sat)',
    'right.mjs': 'console.log("unsat\\nsat")',
    'wrong.mjs': 'console.log("unsat\\nunsat")',
  });
  const against = (name) =>
    bench(folder, 'run', 'a.smt2', '--backends', 'portfolio', '--solver', `${name}=node ${name}.mjs`);
  expect(against('right').status).toBe(0);
  expect(outcomes(folder)).toEqual(['a.smt2 proved', 'a.smt2 proved']);
  expect(against('wrong')).toMatchObject({ status: 1, stderr: expect.stringContaining('disagreement on a.smt2') });
});

test('backends that disagree make the run fail', () => {
  const folder = folderWith({ 'a.txt': 'p |= p', ...backendFiles('liar', 'return { status: "satisfiable" };') });
  expect(bench(folder, 'run', 'a.txt', '--backends', 'sat,liar')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('a.txt: entailed by sat; not entailed by liar'),
  });
});

test('the bundled problems are read without a doubt about their meaning', () => {
  for (const { source } of bundledProblems()) {
    const problem = parseProblem(source.text);
    expect([problem.warnings, entailmentOf(problem).right.length]).toEqual([[], 1]);
  }
});

test('a run of version 1 opens, and is summed up', () => {
  expect(summary(readRun(FIXTURE).results)).toEqual([
    ['sat', 1, 1, 0, 0, 1, '1.00', 3, 60],
    ['hyper', 1, 0, 1, 0, 0, '0.20', 5, 55],
    ['virtual best', 1, 1, 0, 0, '', '0.85', 5, 55],
  ]);
});

test('in CSV a name that looks like a formula stays text', () => {
  const folder = folderWith();
  bench(folder, 'report', FIXTURE, '--csv', 'run.csv');
  expect(readFileSync(join(folder, 'run.csv'), 'utf8').split('\n')[1]).toBe(
    "'=1+1,sat,proved,0.5,0.0100,,0.2500,,,,7,60,9,3,",
  );
});

test('compare names what changed', () => {
  const folder = folderWith();
  writeFileSync(
    join(folder, 'after.jsonl'),
    readFileSync(FIXTURE, 'utf8').replace('"timeout"', '"disproved"').replace('"seconds":0.5', '"seconds":2'),
  );
  const { stdout } = bench(folder, 'compare', FIXTURE, 'after.jsonl');
  expect(stdout).toMatch(/gained +│ hyper.*\n.*slower +│ sat/);
  expect(stdout).toContain('Of 4 jobs in both runs, 2 changed: 1 gained, 0 lost.');
});

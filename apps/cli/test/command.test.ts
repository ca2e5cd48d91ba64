import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { COMMAND, craigtab, folderWith } from './craigtab.ts';

const NAMED = 'fof(a1, axiom, p). fof(a2, axiom, p => q). fof(b, axiom, q => r). fof(goal, conjecture, r).';
// It has infinite models only, and never saturates under the connection method.
const ENDLESS =
  'forall x. less(x, s(x)) & forall x, y, z. (less(x, y) & less(y, z) -> less(x, z)) |= exists x. less(x, x)';

test.each([
  [['a.p', '--left', 'a*'], 'q'],
  [['a.p', '--left', 'a1'], 'p'],
  [['a.p'], 'r'],
  [['-', '--left', 'a1,a2'], 'q'],
  [['f.txt', 'g.txt'], 'p'],
  [['-e', 'fof(c, conjecture, (p & q) => (q | r)).'], 'q'],
])('the sides of %j', (args, interpolant) => {
  const files = { 'a.p': NAMED, 'f.txt': 'p & q', 'g.txt': 'p | r' };
  expect(craigtab(['interpolate', ...args], files, NAMED)).toEqual({
    status: 0,
    stdout: `${interpolant}\n`,
    stderr: '',
  });
});

test.each([
  ['p | ~p', 'true', 'F has no formula, so it is true.'],
  ['cnf(a, axiom, p). cnf(b, axiom, ~p).', 'false', 'G has no formula, so it is false.'],
])('%s has one side only, and is told so', (problem, interpolant, warning) => {
  const { stdout, stderr } = craigtab(['interpolate', '-e', problem]);
  expect([stdout, stderr]).toEqual([`${interpolant}\n`, expect.stringContaining(warning)]);
});

test.each([
  [['-e', 'p |= p'], 0, 'Theorem'],
  [['-e', 'cnf(a, axiom, p). cnf(b, negated_conjecture, ~p).'], 0, 'Unsatisfiable'],
  [['-e', 'p | q |= p'], 1, 'CounterSatisfiable'],
  [['-e', 'cnf(a, axiom, p).'], 1, 'Satisfiable'],
  [['-e', ENDLESS, '--prover', 'connection', '--timeout', '0.6'], 3, 'Timeout'],
  [['-e', ENDLESS, '--prover', 'connection', '--steps', '5'], 3, 'GaveUp'],
])('%j exits with %i', (args, status, word) => {
  const result = craigtab(['interpolate', ...args, '--to', 'tptp']);
  expect([result.status, result.stdout.split('\n')[0]]).toEqual([status, `% SZS status ${word} for expression`]);
});

describe('bad input', () => {
  test('gets the place, the line and a caret', () => {
    const { status, stdout, stderr } = craigtab(['prove', 'a.p'], { 'a.p': '% one\nfof(a, axiom, p & & q).\n' });
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/^a\.p:2:19: error: Expected .*\n {2}fof\(a, axiom, p & & q\)\.\n {20}\^\n$/);
  });

  test.each([
    [['missing.p'], {}, /missing\.p.*no such file/],
    [['a.p'], { 'a.p': "include('b.ax')." }, /^a\.p:1:\d+: .*b\.ax/],
    [['a.p'], { 'a.p': "include('b.ax').", 'b.ax': "include('a.p')." }, /^\S+:1:\d+: .*includ/],
    [['a.p'], { 'a.p': 'thf(a, axiom, p).' }, /^a\.p:1:1: .*thf/],
    [['a.p'], { 'a.p': 'fof(a, axiom, $less(1, 2)).' }, /^a\.p:1:\d+: .*Arithmetic needs tff/],
    [['a.p', '--left', 'a3'], { 'a.p': NAMED }, /No formula is named "a3"/],
    [['a.p', '--timeout', 'soon'], { 'a.p': NAMED }, /number of seconds/],
    [[], {}, /Give a file/],
  ])('%j %j', (args, files, message) => {
    expect(craigtab(['interpolate', ...args], files)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

test.each(['text', 'tptp', 'smtlib', 'prolog', 'json'])('check reads what interpolate writes as %s', (to) => {
  const problem = ['-e', "forall x. 'it is'(x, f(x), k) |= exists y. 'it is'(c, y, k)"];
  const { stdout } = craigtab(['interpolate', ...problem, '--to', to]);
  expect(craigtab(['check', ...problem, '--interpolant', '-'], {}, stdout)).toMatchObject({
    status: 0,
    stdout: 'It is an interpolant.\n',
  });
});

describe('a backend from elsewhere', () => {
  const backend = (body) => `export default () => ({ name: 'other', *search(clauses) { ${body} } });`;
  const run = (body, ...flags) =>
    craigtab(['interpolate', '-e', ...flags], {
      'craigtab.config.json': '{ "backends": { "other": { "use": "./other.mjs" } }, "memory": 64 }',
      'other.mjs': backend(body),
    });
  const failures = [
    ['throws', 'throw new Error("oops");', 'The backend other threw: oops.'],
    [
      'runs out of memory',
      'const all = []; for (;;) all.push(new Array(1e4).fill({}));',
      'The backend other ran out of memory',
    ],
    ['exits', 'process.exit(7);', 'The backend other stopped without an answer'],
    [
      'yields an open tableau',
      'yield { tableau: { children: clauses[0].literals.map((literal) => ({ literal })) } };',
      'has no complement on its branch',
    ],
    ['yields nonsense', 'yield { tableau: 5 };', 'The backend other'],
  ];

  test.each(failures)('that %s gives a clear error', (_, body, message) => {
    expect(run(body, 'p |= p', '--prover', 'other')).toEqual({
      status: 3,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  test('that hangs is stopped at the time limit', () => {
    expect(run('for (;;);', 'p |= p', '--prover', 'other', '--timeout', '0.7')).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('time limit'),
    });
  });

  test.each([...failures, ['hangs', 'for (;;);'], ['prints', 'console.log("noise");']])(
    'that %s leaves the others in a race alone',
    (_, body) => {
      expect(run(body, 'p |= p', '--prover', 'other,connection')).toMatchObject({ status: 0, stdout: 'p\n' });
    },
  );
});

test('Ctrl-C ends a search', async () => {
  const cwd = folderWith({
    'craigtab.config.json': '{ "backends": { "other": { "use": "./other.mjs" } }, "default": "other" }',
    'other.mjs': 'export default () => ({ *search() { console.log("searching"); for (;;); } });',
  });
  const child = spawn(process.execPath, [COMMAND, 'prove', '-e', 'p |= p', '--timeout', '999'], { cwd });
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
});

test('a closed pipe is quiet', async () => {
  const child = spawn(process.execPath, [COMMAND, 'interpolate', '-e', 'p |= p']);
  child.stdout.destroy();
  const errors = child.stderr.toArray();
  expect([(await once(child, 'exit'))[0], await errors]).toEqual([0, []]);
});

test('with one job the answer is the same every time, also from a worker', () => {
  const holes = [0, 1, 2, 3, 4, 5];
  const pigeons = [...holes, 6];
  const each = pigeons.map((p) => `(${holes.map((h) => `at${p}_${h}`).join(' | ')})`);
  const clash = holes.flatMap((h) =>
    pigeons.flatMap((p) => pigeons.slice(p + 1).map((q) => `at${p}_${h} & at${q}_${h}`)),
  );
  const answer = () =>
    craigtab(['prove', '-e', `${each.join(' & ')} |= ${clash.join(' | ')}`, '--jobs', '1', '--to', 'json']);
  const first = answer();
  expect(first.status).toBe(0);
  expect(answer().stdout === first.stdout).toBe(true);
});

test('the engine knows its flags, and takes the saved bytecode on both kinds of thread', () => {
  const launcher = JSON.stringify(COMMAND.replace(/craigtab\.js$/, 'launch.js'));
  const report = `console.log(require(${launcher}).script.cachedDataRejected);`;
  const both = `${report} new worker_threads.Worker(${JSON.stringify(report)}, { eval: true });`;
  const { stdout, stderr } = spawnSync(process.execPath, ['-e', both], {
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
  });
  expect([stdout, stderr]).toEqual(['false\nfalse\n', '']);
});

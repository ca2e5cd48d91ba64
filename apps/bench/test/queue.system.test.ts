import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { backendFiles, bench, folderWith, resultsIn, start } from './bench.ts';

const probe = createServer().listen(0, '127.0.0.1');
await once(probe, 'listening');
const { port } = probe.address();
await once(probe.close(), 'close');
const queue = ['--queue', `redis://127.0.0.1:${port}`];
const servers = [];
const children = [];

const until = (check) => vi.waitFor(check, { timeout: 300_000 });
function started(cwd, ...args) {
  children.push(start(cwd, ...args, ...queue));
  return children.at(-1);
}

async function startServer() {
  const server = spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', ''], {
    cwd: folderWith(),
  });
  servers.push(server);
  let log = '';
  server.stdout.on('data', (chunk) => {
    log += chunk;
  });
  await until(() => expect(log).toContain('Ready to accept'));
}

beforeAll(async () => {
  expect(bench(folderWith(), 'run', ...queue)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot reach Redis'),
  });
  await startServer();
});
afterEach(() => {
  for (const child of children.splice(0)) child.kill('SIGKILL');
});
afterAll(() => servers.at(-1)?.kill());

const names = ['a.txt', 'b.txt', 'c.txt', 'd.txt'];
const problems = Object.fromEntries(names.map((name) => [name, 'p |= q']));
const slow = backendFiles(
  'slow',
  'await new Promise((resolve) => setTimeout(resolve, 400)); return { status: "gave-up", reason: "slept" };',
);
const expectEachOnce = (folder) =>
  expect(
    resultsIn(folder)
      .map(({ problem, status }) => `${problem} ${status}`)
      .sort(),
  ).toEqual(names.map((name) => `${name} gave-up`));

test('a worker needs neither the files nor their includes', async () => {
  const folder = folderWith({ 'a.p': "include('b.ax'). fof(c, conjecture, p).", 'b.ax': 'fof(b, axiom, p).' });
  started(folderWith(), 'worker', '--backends', 'sat', '--reference', 'eprover');
  const [status] = await once(started(folder, 'run', 'a.p', '--backends', 'sat', '--reference', 'eprover'), 'exit');
  expect([status, ...resultsIn(folder).map((result) => result.status)]).toEqual([0, 'proved', 'proved']);
});

test('after a worker is killed in mid-job, every job has one result, from a worker that has the backend', async () => {
  const folder = folderWith(problems);
  const [doomed, other] = [started(folderWith(slow), 'worker'), started(folderWith(), 'worker')];
  const finished = once(started(folder, 'run', '.', '--backends', 'slow'), 'exit');
  await until(() => expect(doomed.log).toContain('started'));
  doomed.kill('SIGKILL');
  started(folderWith(slow), 'worker');
  expect((await finished)[0]).toBe(0);
  expectEachOnce(folder);
  expect(other.log).not.toContain('started');
});

test('after the coordinator is killed and resumed, every job has one result and has run once', async () => {
  const folder = folderWith(problems);
  const worker = started(folderWith(slow), 'worker');
  const first = started(folder, 'run', '.', '--backends', 'slow');
  await until(() => expect(resultsIn(folder)).not.toEqual([]));
  first.kill('SIGKILL');
  expect(resultsIn(folder).length).toBeLessThan(names.length);
  expect((await once(started(folder, 'run', '.', '--backends', 'slow'), 'exit'))[0]).toBe(0);
  expectEachOnce(folder);
  expect(worker.log.match(/started/g)).toHaveLength(names.length);
});

test('after Redis restarts and has lost its data, every job has one result', async () => {
  const folder = folderWith(problems);
  started(folderWith(slow), 'worker');
  const coordinator = started(folder, 'run', '.', '--backends', 'slow');
  const finished = once(coordinator, 'exit');
  await until(() => expect(resultsIn(folder)).not.toEqual([]));
  servers.at(-1).kill('SIGKILL');
  await until(() => expect(coordinator.log).toContain('connection to Redis is lost'));
  expect(resultsIn(folder).length).toBeLessThan(names.length);
  await startServer();
  expect((await finished)[0]).toBe(0);
  expectEachOnce(folder);
  expect(coordinator.log).not.toMatch(/^\s+at /m);
});

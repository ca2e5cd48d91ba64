import { mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { runProgram } from '../src/node/index.ts';

const node = (script, ...args) => [process.execPath, '-e', script, ...args];

test('arguments stay text, and input reaches the program', async () => {
  const script = 'console.log(process.argv[1], fs.readFileSync(0, "utf8")); process.exitCode = 5';
  expect(await runProgram(node(script, '$(echo x); *'), { input: 'é' })).toEqual({
    exitCode: 5,
    stdout: '$(echo x); * é\n',
    stderr: '',
  });
});

test('a missing program is ENOENT', async () => {
  await expect(runProgram(['craigtab-no-such-program'])).rejects.toMatchObject({ code: 'ENOENT' });
});

test('aborting ends what the program started too', async () => {
  const file = join(mkdtempSync(join(tmpdir(), 'craigtab-')), 'beat');
  const beat = 'setInterval(() => fs.appendFileSync(process.argv[1], "."), 5)';
  const parent = 'child_process.spawn(process.execPath, ["-e", ...process.argv.slice(1)])';
  const stop = new AbortController();
  const running = runProgram(node(parent, beat, file), { signal: stop.signal });
  await vi.waitFor(() => readFileSync(file), { timeout: 500_000 });
  stop.abort(new Error('enough'));
  await expect(running).rejects.toThrow('enough');
  const beats = () => new Promise((resolve) => setTimeout(() => resolve(readFileSync(file).length), 150));
  expect(await beats()).toBe(await beats());
});

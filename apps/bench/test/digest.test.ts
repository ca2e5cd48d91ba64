import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { digestsOf, isSameJob } from '../src/jobs/digest.ts';
import { jobIdOf } from '../src/queue/queue-executor.ts';
import { folderWith } from './bench.ts';

test.each(['a.p', 'b.ax'])('a queued job is another once %s is edited', (file) => {
  const folder = folderWith({ 'a.p': "include('b.ax'). fof(g, conjecture, p).", 'b.ax': 'fof(a, axiom, p).' });
  const problem = { name: 'a', source: join(folder, 'a.p') };
  const job = () => ({ problem, backend: 'sat', digest: digestsOf(problem)({}) });
  const before = job();
  expect(jobIdOf('run', job())).toBe(jobIdOf('run', before));
  writeFileSync(join(folder, file), 'fof(a, axiom, q).');
  expect(jobIdOf('run', job())).not.toBe(jobIdOf('run', before));
  expect(isSameJob(before.digest, job().digest)).toBe(false);
});

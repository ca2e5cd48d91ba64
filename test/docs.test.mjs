// Runs the examples of the READMEs and of docs/ against the build. A ts or js block must print the text block that follows
// it. In a console block, each command after "$ " must print the lines below it; a line "…" stands for any lines.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, relative } from 'node:path';
import { transformSync } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';
import { manifestOf, membersOf, root } from '../scripts/workspace.mjs';
import { blocksOf, PAGES } from './pages.mjs';

const packages = membersOf('packages');

// Commands run in a folder that has the examples, the packages and the command, as a user's project would.
const scratch = mkdtempSync(join(tmpdir(), 'craigtab-docs-'));
cpSync(join(root, 'examples'), join(scratch, 'examples'), {
  recursive: true,
  filter: (path) => !path.endsWith('node_modules'),
});
mkdirSync(join(scratch, 'node_modules/@craigtab'), { recursive: true });
for (const { folder, manifest } of packages) symlinkSync(folder, join(scratch, 'node_modules', manifest.name));
// With one job, the answer does not depend on how busy the machine is.
writeFileSync(join(scratch, 'craigtab.config.json'), '{ "jobs": 1 }');
mkdirSync(join(scratch, 'bin'));
for (const [name, path] of Object.entries(manifestOf(root).bin))
  symlinkSync(join(root, path), join(scratch, 'bin', name));
const env = { ...process.env, PATH: [join(scratch, 'bin'), process.env.PATH].join(delimiter) };
afterAll(() => rmSync(scratch, { recursive: true }));

function patternFor(expected) {
  const lines = expected.split('\n').slice(0, -1);
  const literal = (line) => line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`^${lines.map((line) => (line === '…' ? '(.*\n)*' : `${literal(line)}\n`)).join('')}$`);
}

for (const page of PAGES) {
  const blocks = blocksOf(page);
  const programs = blocks.flatMap(({ language, body }, at) =>
    /^[tj]s$/.test(language) && blocks[at + 1]?.language === 'text' ? { body, output: blocks[at + 1].body } : [],
  );
  const commands = blocks.flatMap(({ language, body }) => (language === 'console' ? body.split(/^\$ /m).slice(1) : []));
  const owner = packages.find(({ folder, manifest }) => !manifest.private && page === join(folder, 'README.md'));
  if (programs.length + commands.length === 0 && !owner) continue;

  describe(relative(root, page), () => {
    if (owner) test('has an example', () => expect(programs).not.toEqual([]));
    test.each(programs)('program %#', ({ body, output }) => {
      const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
        input: transformSync(body, { loader: 'ts' }).code,
        cwd: scratch,
        encoding: 'utf8',
      });
      expect(stderr + stdout).toBe(output);
    });
    test.each(commands.map((text) => /^((?:.*\\\n)*.*)\n([\s\S]*)$/.exec(text).slice(1)))('%s', (command, output) => {
      const { stdout } = spawnSync('sh', ['-c', `exec 2>&1; ${command}`], { cwd: scratch, env, encoding: 'utf8' });
      if (output.includes('…\n')) expect(stdout).toMatch(patternFor(output));
      else expect(stdout).toBe(output);
    });
  });
}

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { manifestOf, membersOf, root } from '../scripts/workspace.mjs';

test('changeset version raises all published packages to one version', () => {
  const copy = mkdtempSync(join(tmpdir(), 'craigtab-release-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  const members = [...membersOf('packages'), ...membersOf('apps')];
  const folders = ['.', 'benchmarks', 'examples', ...members.map(({ folder }) => relative(root, folder))];
  for (const folder of folders) {
    mkdirSync(join(copy, folder), { recursive: true });
    cpSync(join(root, folder, 'package.json'), join(copy, folder, 'package.json'));
  }
  for (const path of ['.changeset', 'pnpm-workspace.yaml'])
    cpSync(join(root, path), join(copy, path), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
  writeFileSync(join(copy, '.changeset/sample.md'), "---\n'@craigtab/syntax': patch\n---\n\nA sample.\n");

  execFileSync(join(root, 'node_modules/.bin/changeset'), ['version'], { cwd: copy, stdio: 'pipe' });
  const published = members.filter(({ manifest }) => !manifest.private);
  const versions = new Set(published.map(({ folder }) => manifestOf(join(copy, relative(root, folder))).version));
  expect(versions.size).toBe(1);
  expect(versions).not.toContain(published[0].manifest.version);
});

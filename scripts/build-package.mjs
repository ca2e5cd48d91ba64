// Builds the package in the working directory. A published package takes in a copy of each private one that it uses:
// published by themselves, their parts would be exports, and kept for good.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { manifestOf, membersOf, run } from './workspace.mjs';

// What was built from a file that has gone since would be published too.
rmSync('dist', { recursive: true, force: true });
run('tsc', ['-p', '.'], { cwd: '.' });

const members = new Map(membersOf('packages').map((member) => [member.manifest.name, member]));
const own = manifestOf('.');
const taken = new Map();
const manifests = own.private ? [] : [own];
for (const { dependencies, devDependencies } of manifests) {
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    const member = members.get(name);
    if (!member?.manifest.private || taken.has(name)) continue;
    taken.set(name, join('dist', 'private', member.name));
    cpSync(join(member.folder, 'dist'), taken.get(name), { recursive: true });
    manifests.push(member.manifest);
  }
}

for (const entry of taken.size > 0 ? readdirSync('dist', { recursive: true }) : []) {
  const file = join('dist', entry);
  if (!/\.[jt]s$/.test(file)) continue;
  const local = (quoted, name, subpath = '') => {
    if (!taken.has(name)) return quoted;
    return `'./${relative(dirname(file), join(taken.get(name), subpath, 'index.js')).replaceAll(sep, '/')}'`;
  };
  writeFileSync(file, readFileSync(file, 'utf8').replace(/['"](@craigtab\/[\w-]+)(\/node)?['"]/g, local));
}

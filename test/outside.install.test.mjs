// What a user gets outside the checkout: the packed packages, and the command from a git URL.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { membersOf, root } from '../scripts/workspace.mjs';
import { blocksOf, PAGES } from './pages.mjs';

const PROBLEM = 'forall x. (man(x) -> mortal(x)) & man(plato) |= exists y. mortal(y)';

const scratch = mkdtempSync(join(tmpdir(), 'craigtab-install-'));
afterAll(() => rmSync(scratch, { recursive: true }));

// Nothing of the checkout may be on the way: neither its tools on the PATH nor the settings of the npm that runs us.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);
env.PATH = env.PATH.split(':')
  .filter((folder) => !folder.startsWith(root))
  .join(':');
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const solve = (command) =>
  execFileSync(command, { env, encoding: 'utf8', input: '(declare-const x Int)(assert (< 0 x 1))(check-sat)' });

function project(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  return folder;
}

describe('from packed tarballs', () => {
  const folder = project('tarballs');
  const packs = join(scratch, 'packs');
  const craigtab = (...args) => run(folder, 'node_modules/.bin/craigtab', ...args);

  beforeAll(() => {
    run(root, 'node', 'scripts/pack.mjs', packs);
    run(folder, 'npm', 'install', '--prefer-offline', ...readdirSync(packs).map((file) => join(packs, file)));
  });

  test('the command interpolates', () => {
    expect(craigtab('interpolate', '-e', PROBLEM)).toBe('exists x. mortal(x)\n');
    expect(solve(join(folder, 'node_modules/.bin/craigtab-smt'))).toBe('unsat\n');
  });

  test('nothing private is packed', () => {
    const members = [...membersOf('packages'), ...membersOf('apps')].map(({ manifest }) => manifest);
    const tarballOf = ({ name, version }) => `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
    expect(readdirSync(packs).sort()).toEqual(
      members
        .filter((each) => !each.private)
        .map(tarballOf)
        .sort(),
    );
  });

  test("the docs' examples compile under tsc --strict", () => {
    const programs = PAGES.flatMap((page) => blocksOf(page).filter(({ language }) => language === 'ts'));
    const wrong = `import { connection } from '@craigtab/prover-connection';
      // @ts-expect-error The options are typed.
      connection({ goals: 3 });`;
    const files = [...programs.map(({ body }) => body), wrong].map((body, at) => {
      writeFileSync(join(folder, `example-${at}.ts`), body);
      return `example-${at}.ts`;
    });
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2023', '--types', 'node'];
    const typeRoots = ['--typeRoots', join(root, 'node_modules/@types')];
    const compiled = spawnSync(join(root, 'node_modules/.bin/tsc'), [...flags, ...typeRoots, ...files], {
      cwd: folder,
      encoding: 'utf8',
    });
    expect(compiled).toMatchObject({ stdout: '', status: 0 });
    expect(programs.length).toBeGreaterThan(20);
  });

  test('the example backend is swapped in by the config alone, as a file and as a package', () => {
    const backendOf = () => JSON.parse(craigtab('interpolate', '-e', PROBLEM, '--to', 'json')).backend;
    const configure = (name, use) =>
      writeFileSync(
        join(folder, 'craigtab.config.json'),
        JSON.stringify({ backends: { [name]: { use } }, default: name }),
      );
    const source = join(root, 'examples/backend/instances.mjs');
    cpSync(source, join(folder, 'instances.mjs'));
    configure('file', './instances.mjs');
    expect(backendOf()).toBe('file');

    cpSync(source, join(folder, 'node_modules/my-prover/index.mjs'));
    writeFileSync(join(folder, 'node_modules/my-prover/package.json'), '{ "exports": { "import": "./index.mjs" } }');
    configure('package', 'my-prover');
    expect(backendOf()).toBe('package');

    const script = `import { interpolate, loadConfig } from 'craigtab/node';
      console.log((await interpolate('p |= p', { config: await loadConfig() })).backend)`;
    writeFileSync(join(folder, 'library.js'), script);
    expect(run(folder, 'node', 'library.js')).toBe('package\n');
    rmSync(join(folder, 'craigtab.config.json'));
  });

  test('the benchmark app runs', () => {
    writeFileSync(join(folder, 'mortal.txt'), PROBLEM);
    expect(run(folder, 'node_modules/.bin/craigtab-bench', 'run', 'mortal.txt')).toContain('connection');
  });
});

test('installed globally from a git URL, both commands answer, and the example backend finds its imports', () => {
  const [folder, prefix] = [project('git'), join(scratch, 'global')];
  run(
    folder,
    'npm',
    'install',
    '--global',
    '--prefix',
    prefix,
    '--install-links',
    '--prefer-offline',
    `git+${pathToFileURL(root)}`,
  );
  expect(solve(join(prefix, 'bin/craigtab-smt'))).toBe('unsat\n');
  cpSync(join(root, 'examples/backend'), folder, { recursive: true });
  expect(
    JSON.parse(run(folder, join(prefix, 'bin/craigtab'), 'interpolate', '-e', PROBLEM, '--to', 'json')),
  ).toMatchObject({
    status: 'proved',
    backend: 'instances',
  });
});

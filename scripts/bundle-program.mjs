// Bundles a program that uses craigtab, together with its worker, so that both start quickly.
import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './workspace.mjs';

/** A problem that reaches the code which most runs need. */
export const WARM_UP = '(forall x. p(x) -> q(x) | r(x)) & p(f(a)) & a = b |= exists x. q(f(x)) | r(f(x))';

const MORE_WARM_UP = `
  fof(a1, axiom, ![X]: (p(X) <=> (q(X) & ?[Y]: (r(X, Y) | f(Y) = X)))). cnf(a2, axiom, ~q(X) | s(g(X)) | t(X)).
  fof(b, axiom, ![X]: g(g(X)) = X). fof(c, conjecture, ![X]: (p(g(X)) => (s(X) | t(g(X))))).`;

/** What a config or a backend may import without installing it. */
const OFFERED = ['craigtab', '@craigtab/syntax', '@craigtab/tableau', '@craigtab/tableau/node', '@craigtab/clausify'];

/**
 * A bundle turns constants into variables, which inner loops pay for. The bundler writes a number in their place only if
 * their module imports nothing, so those of each file are moved to such a module.
 */
export const numbersInPlace = {
  name: 'numbers-in-place',
  setup: (bundler) =>
    bundler.onLoad({ filter: /[/\\]packages[/\\].*\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replace(
        /^(export )?const ([A-Z_]+) = (-?[\d_.]+);$/gm,
        (_, exported, name, value) =>
          `import { ${name} } from 'data:text/javascript,export const ${name} = ${value}';${exported ? `export { ${name} };` : ''}`,
      ),
    })),
};

const launcherImport = {
  name: 'launcher-import',
  setup: (bundler) =>
    bundler.onLoad({ filter: /[/\\]import-module\.ts$/ }, () => ({
      contents: 'export const importModule = importByLauncher;',
    })),
};

/** Writes `folder/name.js`, and runs it once with `warmUp.args` and `warmUp.input` to save its bytecode. */
export async function bundleProgram({ entry, folder, name, warmUp: { args = [], input = '' } }) {
  const worker = join(root, 'packages/craigtab/src/node/worker.ts');
  const starter = (file) => `() => import(${JSON.stringify(file)})`;
  const packages = OFFERED.map((name) => {
    const [folder, ...subpath] = name.replace('@craigtab/', '').split('/');
    return `'${name}': ${starter(join(root, 'packages', folder, 'src', ...subpath, 'index.ts'))}`;
  });
  await build({
    stdin: {
      contents: `export const main = ${starter(entry)}, worker = ${starter(worker)}, packages = { ${packages} };`,
      resolveDir: root,
    },
    outfile: join(folder, 'bundle.js'),
    bundle: true,
    minifyWhitespace: true,
    minifySyntax: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    conditions: ['craigtab-source'],
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: "(function (require, bundleUrl, importByLauncher) { 'use strict'; const module = { exports: {} };" },
    footer: { js: 'return module.exports; })' },
    plugins: [launcherImport, numbersInPlace],
    logLevel: 'warning',
  });
  copyFileSync(join(root, 'scripts/launch.cjs'), join(folder, 'launch.js'));
  copyFileSync(join(root, 'scripts/own-packages.mjs'), join(folder, 'own-packages.mjs'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
  writeFileSync(join(folder, 'worker.js'), "require('./launch.js').worker();\n");
  writeFileSync(join(folder, `${name}.js`), "#!/usr/bin/env node\nrequire('./launch.js').main();\n", { mode: 0o755 });

  const saving = `const { main, packages, script, cache } = require('./launch.js');
    process.on('exit', () => fs.writeFileSync(cache, script.createCachedData()));
    packages.craigtab().then(async ({ interpolate }) => {
      for (const prover of ['sat', 'saturation', 'hyper', 'portfolio'])
        await interpolate(${JSON.stringify(MORE_WARM_UP)}, { prover, jobs: 1, left: ['a*'] });
      main();
    });`;
  execFileSync(process.execPath, ['-e', saving, '--', ...args], {
    cwd: folder,
    input,
    stdio: ['pipe', 'ignore', 'inherit'],
  });
}

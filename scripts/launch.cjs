// Loads a bundled program with the bytecode that its build saved, which spares compiling it. Another version of
// V8 rejects that bytecode, and compiles the source as usual.
const { existsSync, readFileSync } = require('node:fs');
const { join, sep } = require('node:path');
const { fileURLToPath, pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

/** By version of V8, for Node 20 and 22: about nine times its usual wait before a function is optimized. */
const LATER = {
  11.3: '--interrupt-budget=600000',
  12.4: '--invocation-count-for-turbofan=25000 --invocation-count-for-osr=6000',
};
const later = LATER[process.versions.v8.split('.', 2).join('.')];
if (later && require('node:worker_threads').isMainThread) tuneEngine();

const filename = join(__dirname, 'bundle.js');
const cache = join(__dirname, 'bundle.cache');
const script = new Script(readFileSync(filename, 'utf8'), {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
const entries = script.runInThisContext()(require, pathToFileURL(filename).href, importModule);
let offered;

/**
 * These engines have no tier between their baseline compiler and their slow optimizer, which by default takes half of the
 * CPU time of a short run. So they are told to optimize later, to inline less, and to leave the other cores to the workers.
 */
function tuneEngine() {
  // Saved bytecode, Node's own too, holds only under the flags that it was saved with. Every run needs these modules.
  for (const name of ['child_process', 'os', 'perf_hooks']) require(`node:${name}`);
  require('node:v8').setFlagsFromString(`${later} --max-inlined-bytecode-size-cumulative=200 --no-parallel-scavenge`);
}

/** Code from a cache cannot use import() itself. */
async function importModule(url) {
  // An import looks above its module, and not where NODE_PATH points.
  const parts = url.startsWith('file:') ? fileURLToPath(url).split(sep) : [];
  const folders = parts.slice(1).map((_, at) => [...parts.slice(0, at + 1), 'node_modules'].join(sep));
  const isInstalled = (name) => folders.some((folder) => existsSync(join(folder, name.replace(/\/node$/, ''))));
  if (!Object.keys(entries.packages).every(isInstalled)) offered ??= offerPackages();
  await offered;
  return import(url);
}

async function offerPackages() {
  const loaded = await Promise.all(Object.entries(entries.packages).map(async ([name, load]) => [name, await load()]));
  globalThis[Symbol.for('craigtab packages')] = Object.fromEntries(loaded);
  const data = Object.fromEntries(loaded.map(([name, exports]) => [name, Object.keys(exports)]));
  require('node:module').register(pathToFileURL(join(__dirname, 'own-packages.mjs')), { data });
}

module.exports = { ...entries, script, cache };

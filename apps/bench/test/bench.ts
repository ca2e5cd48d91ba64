import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const APP = fileURLToPath(new URL('../dist/craigtab-bench.js', import.meta.url));
export const FIXTURE = fileURLToPath(new URL('fixtures/run-v1.jsonl', import.meta.url));

export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'craigtab-bench-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** No job reaches this limit, however busy the machine is. */
const patiently = (args) => (args[0] === 'run' && !args.includes('--timeout') ? [...args, '--timeout', '500'] : args);

export const bench = (cwd, ...args) =>
  spawnSync(process.execPath, [APP, ...patiently(args)], { cwd, encoding: 'utf8' });

/** Starts the app; `log` grows with its standard error. */
export function start(cwd, ...args) {
  const child = Object.assign(
    spawn(process.execPath, [APP, ...patiently(args)], { cwd, stdio: ['ignore', 'ignore', 'pipe'] }),
    {
      log: '',
    },
  );
  child.stderr.on('data', (chunk) => {
    child.log += chunk;
  });
  return child;
}

export function resultsIn(folder) {
  const path = join(folder, 'craigtab-bench.jsonl');
  return existsSync(path)
    ? readFileSync(path, 'utf8')
        .split('\n')
        .slice(1, -1)
        .map((line) => JSON.parse(line))
    : [];
}

/** The files of a config with one backend, whose search has this body. */
export const backendFiles = (name, body) => ({
  'craigtab.config.json': JSON.stringify({ backends: { [name]: { use: './backend.mjs' } } }),
  'backend.mjs': `export default () => ({ isComplete: () => true, async *search() { ${body} } });`,
});

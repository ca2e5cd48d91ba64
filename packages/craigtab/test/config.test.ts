import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listBackends, loadConfig, prove } from '../src/node/index.ts';

function folderWith(name, content) {
  const directory = mkdtempSync(join(tmpdir(), 'craigtab config '));
  writeFileSync(join(directory, name), content);
  return directory;
}
const load = (config) => loadConfig({ directory: folderWith('craigtab.config.json', JSON.stringify(config)) });

test('a config is found upward, as JSON with a byte-order mark or as a module', async () => {
  for (const [name, content] of [
    ['craigtab.config.json', '\uFEFF{ "default": "sat" }'],
    ['craigtab.config.mjs', 'export default { default: "sat" };'],
  ]) {
    const directory = join(folderWith(name, content), 'a/b');
    mkdirSync(directory, { recursive: true });
    expect(await loadConfig({ directory })).toMatchObject({ default: 'sat' });
  }
});

test('the path of a config may be given alone', async () => {
  const folder = folderWith('other.json', '{ "default": "hyper" }');
  expect(await loadConfig(join(folder, 'other.json'))).toMatchObject({ default: 'hyper' });
  await expect(loadConfig(join(folder, 'missing.json'))).rejects.toThrow('missing.json');
});

test('it chooses the backend, and the options of a call override it', async () => {
  const config = await load({
    backends: { mine: { use: 'connection', options: { goals: 'right' } } },
    races: { both: ['hyper'] },
    default: 'mine',
  });
  const backendOf = async (prover) => (await prove('p |= p', { config, prover })).backend;
  expect([await backendOf(), await backendOf('both'), await backendOf('sat')]).toEqual(['mine', 'hyper', 'sat']);
  expect((await listBackends(config)).at(-1)).toMatchObject({
    name: 'mine',
    configured: { goals: 'right' },
    unavailable: undefined,
  });
});

test.each([
  [{ timout: 1 }, 'timout: There is no such key. Did you mean "timeout"?'],
  [{ jobs: 'two' }, 'jobs: Expected a number, not "two".'],
  [{ backends: { a: { uses: 'sat' } } }, 'backends.a.uses: There is no such key. Did you mean "use"?'],
  [{ backends: { a: { use: 'hiper' } } }, 'Did you mean "hyper"?'],
  [
    { backends: { connection: { options: { goal: 'left' } } } },
    'backends.connection.options: The backend connection has no option "goal". Did you mean "goals"?',
  ],
  [{ default: 'portfolo' }, 'default: There is no backend "portfolo". Did you mean "portfolio"?'],
  [{ races: { r: ['sat', 'satt'] } }, 'races.r: There is no backend "satt"'],
  [null, 'Expected an object'],
])('%j is refused', async (config, message) => {
  await expect(load(config)).rejects.toThrow(message);
});

test('the JSON schema has the keys that are accepted', async () => {
  const { properties } = JSON.parse(readFileSync(new URL('../config.schema.json', import.meta.url), 'utf8'));
  const samples = { string: 'sat', object: {}, number: 1.5, integer: 2 };
  const config = Object.fromEntries(Object.entries(properties).map(([key, { type }]) => [key, samples[type]]));
  expect(await load(config)).toEqual(config);
});

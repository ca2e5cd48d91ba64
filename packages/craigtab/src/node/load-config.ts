import { existsSync, readFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { decodeText, didYouMean, InputError } from '@craigtab/syntax';
import { knownNames } from '../backends/registry.ts';
import type { BackendEntry, Config } from '../config/config.ts';
import { importModule } from '../import-module.ts';

const NAMES = ['craigtab.config.json', 'craigtab.config.mjs'];

/**
 * Reads and validates a config: the named file, or else the nearest one in `directory` or above it. The result is empty
 * if there is none. A path alone names the file. Packages and files that it names are resolved from the config's own folder.
 */
export async function loadConfig(where: string | URL | { file?: string; directory?: string } = {}): Promise<Config> {
  if (where instanceof URL) return loadConfig(fileURLToPath(where));
  const { file, directory = '.' } = typeof where === 'string' ? { file: where } : where;
  const path = file ?? findUpward(resolve(directory));
  if (!path) return {};
  try {
    const { validatedConfig } = await import('../config/validate.ts');
    const config = await validatedConfig(await read(path));
    const entries = Object.entries(config.backends ?? {}).map(async ([name, entry]) => [
      name,
      await resolved(name, entry, path),
    ]);
    return { ...config, backends: Object.fromEntries(await Promise.all(entries)) };
  } catch (error) {
    throw new InputError(`${path}: ${error instanceof Error ? error.message : error}`);
  }
}

function findUpward(directory: string): string | undefined {
  const found = NAMES.map((name) => join(directory, name)).filter((path) => existsSync(path));
  if (found.length > 1)
    throw new InputError(`${directory} has both ${NAMES.join(' and ')}. Remove one, or name it with --config.`);
  return found[0] ?? (dirname(directory) === directory ? undefined : findUpward(dirname(directory)));
}

async function read(path: string): Promise<unknown> {
  if (!existsSync(path)) throw new InputError('There is no such file.');
  if (['.mjs', '.js'].includes(extname(path).toLowerCase()))
    return (await importModule(pathToFileURL(path).href)).default;
  const { default: parseJson } = await import('parse-json');
  return parseJson(decodeText(readFileSync(path)));
}

async function resolved(name: string, entry: BackendEntry, path: string): Promise<BackendEntry> {
  const use = entry.use ?? name;
  if (knownNames().includes(use)) return entry;
  const beside = resolve(dirname(path), use);
  if (extname(use) && existsSync(beside)) return { ...entry, use: pathToFileURL(beside).href };
  const { moduleResolve } = await import('import-meta-resolve');
  try {
    return { ...entry, use: moduleResolve(use, pathToFileURL(path), new Set(['node', 'import'])).href };
  } catch {
    const hint = /[./]/.test(use) ? '' : didYouMean(use, knownNames());
    throw new InputError(
      `backends.${name}: ${JSON.stringify(use)} is no built-in backend, installed package or file.${hint}`,
    );
  }
}

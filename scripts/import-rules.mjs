// The rules on who may import whom, which docs/architecture.md explains.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, posix, sep } from 'node:path';
import { membersOf } from './workspace.mjs';

const CORE = ['syntax', 'tableau'];
const PROVER = [...CORE, 'prover-kit'];
const MAY_IMPORT = {
  syntax: [],
  tableau: ['syntax'],
  clausify: CORE,
  convert: CORE,
  draw: CORE,
  interpolate: [...CORE, 'convert'],
  reformulate: ['syntax'],
  'prover-chase': CORE,
  'prover-kit': CORE,
  'prover-connection': PROVER,
  'prover-hyper': PROVER,
  'prover-sat': PROVER,
  replay: [...CORE, 'prover-sat'],
  'prover-saturation': [...PROVER, 'replay'],
  'import-prolog': CORE,
  'import-tstp': [...CORE, 'replay', 'prover-saturation'],
};

/** What is wrong with one import of a file, given by its path below the package's `src`. */
export function importFault(name, file, specifier) {
  const forNode = file.startsWith('node/');
  if (isBuiltin(specifier)) return forNode ? undefined : 'Node modules are for src/node alone';
  if (specifier.startsWith('.')) {
    const target = posix.join(dirname(file), specifier);
    if (target.startsWith('..')) return 'it leaves the package';
    return target.startsWith('node/') && !forNode ? 'src/node is for the ./node export alone' : undefined;
  }
  const [, target, subpath] = /^(?:@craigtab\/|(?=craigtab(?:\/|$)))([^/]+)(.*)$/.exec(specifier) ?? [];
  if (!target) return undefined;
  if (subpath === '/node' && !forNode) return 'a ./node export is for src/node alone';
  if (name === 'craigtab' || MAY_IMPORT[name]?.includes(target)) return undefined;
  return `${name} may not import ${target}`;
}

export function specifiersIn(source) {
  return [...source.matchAll(/(?:\bfrom |^import |\bimport\()'([^'\n]+)'/gm)].map(([, specifier]) => specifier);
}

/** A line for each import in the packages that breaks a rule. */
export function brokenRules() {
  return membersOf('packages').flatMap(({ name, folder }) =>
    readdirSync(join(folder, 'src'), { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .flatMap((file) =>
        specifiersIn(readFileSync(join(folder, 'src', file), 'utf8')).flatMap((specifier) => {
          const fault = importFault(name, file.replaceAll(sep, '/'), specifier);
          return fault ? `packages/${name}/src/${file} imports ${specifier}: ${fault}` : [];
        }),
      ),
  );
}

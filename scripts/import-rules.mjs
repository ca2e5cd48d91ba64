// The rules on who may import whom, which docs/architecture.md explains.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, posix, sep } from 'node:path';
import { membersOf } from './workspace.mjs';

const CORE = ['syntax', 'tableau'];
const PROVER = [...CORE, 'prover-kit'];
const NUMBERS = ['syntax', 'arithmetic', 'rational'];
const MAY_IMPORT = {
  'run-program': [],
  'sat-solver': [],
  'smt-session': [],
  rational: [],
  syntax: ['smt-session', 'rational'],
  arithmetic: ['syntax', 'rational'],
  bounds: NUMBERS,
  quantifiers: NUMBERS,
  tableau: ['syntax', 'arithmetic', 'run-program', 'sat-solver'],
  clausify: CORE,
  convert: CORE,
  draw: CORE,
  extract: CORE,
  certify: [...CORE, 'clausify', 'extract'],
  purify: [...PROVER, ...NUMBERS],
  improve: [...CORE, 'extract', 'sat-solver'],
  interpolate: [...CORE, 'convert', 'extract', 'improve', 'purify'],
  reformulate: ['syntax'],
  'prover-chase': PROVER,
  'prover-kit': [...CORE, 'sat-solver'],
  'prover-connection': PROVER,
  'prover-hyper': PROVER,
  'prover-sat': [...PROVER, 'sat-solver'],
  'prover-arithmetic': [...PROVER, ...NUMBERS, 'sat-solver', 'clausify', 'quantifiers'],
  replay: [...CORE, 'prover-sat'],
  'prover-saturation': [...PROVER, 'replay'],
  'import-prolog': [...CORE, 'run-program'],
  'import-tstp': [...CORE, 'replay', 'prover-saturation', 'run-program'],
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
    [...sourcesOf(folder)].flatMap(([file, source]) =>
      specifiersIn(source).flatMap((specifier) => {
        const fault = importFault(name, file, specifier);
        return fault ? `packages/${name}/src/${file} imports ${specifier}: ${fault}` : [];
      }),
    ),
  );
}

/** The files of a package, by their paths below its `src`, each with its text. */
function sourcesOf(folder) {
  const files = readdirSync(join(folder, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  return new Map(files.map((file) => [file.replaceAll(sep, '/'), readFileSync(join(folder, 'src', file), 'utf8')]));
}

/** Each circle among the files' relative imports, those of types included. */
export function circlesAmong(sources) {
  const [circles, done] = [[], new Set()];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (path.includes(file) || done.has(file)) return;
    for (const specifier of specifiersIn(sources.get(file) ?? '')) {
      if (specifier.startsWith('.')) visit(posix.join(posix.dirname(file), specifier), [...path, file]);
    }
    done.add(file);
  };
  for (const file of sources.keys()) visit(file, []);
  return circles;
}

export function importCircles() {
  return [...membersOf('packages'), ...membersOf('apps')]
    .filter(({ folder }) => existsSync(join(folder, 'src')))
    .flatMap(({ name, folder }) => circlesAmong(sourcesOf(folder)).map((circle) => `${name}: ${circle}`));
}

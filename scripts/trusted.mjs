// What an answer relies on once its problem is clauses. docs/architecture.md lists the same files.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { root } from './workspace.mjs';

const textOf = (file) => readFileSync(join(root, 'packages', file), 'utf8');
const filesIn = (folder) =>
  readdirSync(join(root, 'packages', folder), { recursive: true })
    .filter((file) => file.endsWith('.ts') && file !== 'index.ts')
    .map((file) => `${folder}/${file.replaceAll(sep, '/')}`)
    .sort();

/** By their paths below `packages`. */
export const TRUSTED = [
  ...['check', 'branch', 'tableau'].map((name) => `tableau/src/${name}.ts`),
  ...filesIn('extract/src'),
  ...filesIn('certify/src'),
  ...['satisfies', 'narrow-quantifier', 'representatives'].map((name) => `syntax/src/models/${name}.ts`),
];

/** What an answer relies on besides, if its problem has a theory. */
export const TRUSTED_FOR_THEORIES = [
  'rational/src/rational.ts',
  ...['linear', 'is-lemma'].map((name) => `arithmetic/src/${name}.ts`),
  ...['calculate', 'array-values', 'evaluator'].map((name) => `syntax/src/models/${name}.ts`),
  'quantifiers/src/counter-query.ts',
];

/** What says what the problem is, and so is relied on up to clausification: terms, errors, sides and clausal forms. */
const BEFORE_CLAUSES =
  /^(syntax\/src\/(logic\/.*|relativized\/.*|entailment|errors)|tableau\/src\/tableau-error|clausify\/src\/(clausify|horn|relativized))\.ts$/;

export const linesOf = (file) => textOf(file).split('\n').length - 1;

/** The files whose values a text imports. A name from a package is followed through its index. */
export function valueImportsOf(file, text = textOf(file)) {
  const beside = (from, specifier) => posix.join(posix.dirname(from), specifier);
  const dynamic = [...text.matchAll(/(?:\bimport\(|^import )'([^']+)'/gm)].map(([, specifier]) => specifier);
  const named = [...text.matchAll(/^import (?!type )([^;]*?) from '([^']+)'/gm)].flatMap(([, list, specifier]) => {
    const names = list.replace(/\btype \w+|\bas \w+/g, '').match(/[\w*]+/g) ?? [];
    if (specifier.startsWith('.')) return names.length > 0 ? [beside(file, specifier)] : [];
    if (!/^@craigtab\/[\w-]+$/.test(specifier)) return [specifier];
    const index = `${specifier.slice('@craigtab/'.length)}/src/index.ts`;
    const exported = [...textOf(index).matchAll(/^export (\{[^}]*\}|\* as \w+) from '([^']+)'/gm)];
    return names.map((name) => {
      const [, , from] = exported.find(([, all]) => all.match(/\w+/g).includes(name)) ?? [];
      return from?.startsWith('.') ? beside(index, from) : specifier;
    });
  });
  return [...new Set([...dynamic, ...named])];
}

export const untrustedAmong = (files) =>
  files.filter((file) => ![...TRUSTED, ...TRUSTED_FOR_THEORIES].includes(file) && !BEFORE_CLAUSES.test(file));

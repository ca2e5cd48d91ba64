// Each export is kept for good, so adding or dropping one must show in test/exports.txt (vitest --update rewrites it).
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { membersOf } from '../scripts/workspace.mjs';

/** The names that a module exports, types included, each with whether its declaration has a doc comment. */
function exportsOf(file) {
  const source = readFileSync(file, 'utf8');
  const declared = source.matchAll(
    /(\*\/\n)?^export (?:async |abstract )?(?:function\*?|const|class|interface|type) (\w+)/gm,
  );
  const names = new Map();
  for (const [, comment, name] of declared) if (!names.has(name)) names.set(name, Boolean(comment));
  for (const [, list, from] of source.matchAll(/^export (?:type )?(\{[^}]*\}|\*) from '([^']+)'/gm)) {
    const inner = from.startsWith('.') ? exportsOf(join(dirname(file), from)) : undefined;
    const listed = list === '*' ? [...inner.keys()] : list.replace(/\btype\b/g, '').match(/\w+/g);
    for (const name of listed) names.set(name, inner ? inner.get(name) : true);
  }
  return names;
}

const entries = membersOf('packages').flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports).flatMap(([path, target]) =>
    target['craigtab-source'] && !manifest.private
      ? { name: manifest.name + path.slice(1), names: exportsOf(join(folder, target['craigtab-source'])) }
      : [],
  ),
);

test('the exports are those that are listed', async () => {
  const listing = entries.map(
    ({ name, names }) =>
      `${name}\n${[...names.keys()]
        .sort()
        .map((each) => `  ${each}\n`)
        .join('')}`,
  );
  await expect(listing.join('\n')).toMatchFileSnapshot('exports.txt');
});

test('every export has a doc comment', () => {
  expect(
    entries.flatMap(({ name, names }) =>
      [...names].flatMap(([each, documented]) => (documented ? [] : `${name}: ${each}`)),
    ),
  ).toEqual([]);
});

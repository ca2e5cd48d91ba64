import { expressionEncoder } from '../expression-table.ts';
import type { Expression } from '../logic/formula.ts';
import { hasTheory } from '../logic/theories.ts';
import { inventoryOf, symbolNames } from '../write/names.ts';
import type { Writer } from '../write/writer.ts';

/** Version 2 adds arithmetic and arrays. What has neither stays version 1, which older programs read. */
const versionFor = (roots: readonly Expression[]): number => (hasTheory(roots) ? 2 : 1);

export const jsonWriter: Writer = {
  expression(expression) {
    const { table, indices } = encode([expression]);
    const kind = 'sort' in expression ? 'term' : 'formula';
    return stringify({ format: `craigtab-${kind}`, version: versionFor([expression]), [kind]: indices[0], ...table });
  },

  problem(written) {
    const { table, indices, addSymbol } = encode(written.map(({ formula }) => formula));
    const statements = written.map(({ name, role, side, numbers }, at) => ({
      name,
      role: role === 'plain' ? 'axiom' : role,
      side,
      formula: indices[at],
      numbers: numbers?.map(addSymbol),
    }));
    return [
      stringify({
        format: 'craigtab-problem',
        version: versionFor(written.map(({ formula }) => formula)),
        statements,
        ...table,
      }),
    ];
  },
};

/** `decodeText` would make plain spaces of non-breaking ones. */
function stringify(value: unknown): string {
  return JSON.stringify(value).replaceAll('\u00A0', '\\u00a0').replaceAll('\u202F', '\\u202f');
}

/** As in the other formats, a fresh symbol becomes an ordinary one with a name of its own. */
function encode(roots: readonly Expression[]): ReturnType<typeof expressionEncoder> & { indices: number[] } {
  const { table, add, addSymbol } = expressionEncoder();
  const indices = roots.map(add);
  const { symbols } = inventoryOf(roots);
  const names = symbolNames(symbols);
  for (const symbol of symbols) {
    if (symbol.origin === 'user' || symbol.origin === 'distinct') continue;
    Object.assign(table.symbols[addSymbol(symbol)], { name: names.get(symbol), origin: 'user' });
  }
  return { table, add, addSymbol, indices };
}

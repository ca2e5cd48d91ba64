import { arrayParts } from '../logic/array-sort.ts';
import { BOOLEAN, INDIVIDUAL } from '../logic/functor.ts';
import { isNumeric } from '../logic/numeric-signature.ts';
import { textNotation, textSort } from '../text/notation.ts';
import type { ListedTable, Listing } from './listing.ts';

const WIDTH = 100;

/** A table with numerals in place of their positions. */
interface ShownTable extends Pick<ListedTable, 'symbol' | 'complete'> {
  readonly rows: readonly (readonly (number | string)[])[];
  readonly otherwise: number | string;
}

/** The lines of a model for people: the elements are numbers, and a predicate is the set of which it holds. */
export function* textModel({ sizes, tables: given, numbers, arrays }: Listing): Iterable<string> {
  const shown = (sort: string, element: number): number | string => {
    const parts = arrayParts(sort);
    if (!parts) return isNumeric(sort) ? (numbers?.get(sort)?.[element] ?? 0) : element;
    const { rows = [], otherwise = 0 } = arrays?.get(sort)?.[element] ?? {};
    const entries = rows
      .filter((row) => row[1] !== otherwise)
      .map(([at, value]) => `${shown(parts.index, at)}: ${shown(parts.element, value)}`);
    return `[${[...entries, `_: ${shown(parts.element, otherwise)}`].join(', ')}]`;
  };
  const tables = given.map(
    ({ symbol, rows, otherwise, complete }): ShownTable => ({
      symbol,
      complete,
      rows: rows.map((row) => row.map((element, at) => shown(symbol.argumentSorts[at] ?? symbol.sort, element))),
      otherwise: shown(symbol.sort, otherwise),
    }),
  );
  const notation = textNotation({ symbols: new Set(tables.map(({ symbol }) => symbol)), variables: new Set() });
  for (const [sort, size] of sizes) {
    const elements = size > 8 ? `0, ..., ${size - 1}` : Array.from({ length: size }, (_, at) => at).join(', ');
    yield `elements${sort === INDIVIDUAL ? '' : ` of ${textSort(sort)}`}: ${elements}`;
  }
  const constants = tables.filter(({ symbol }) => symbol.arity === 0 && symbol.sort !== BOOLEAN);
  yield* wrapped(constants.map(({ symbol, rows }) => `${notation.symbol(symbol)} = ${rows[0][0]}`));
  for (const table of tables) {
    const { symbol } = table;
    if (symbol.sort !== BOOLEAN && symbol.arity > 0) yield* wrapped(equations(notation.symbol(symbol), table));
  }
  const predicates = tables.filter(({ symbol }) => symbol.sort === BOOLEAN);
  const uses = new Map<string, number>();
  for (const { symbol } of predicates) uses.set(symbol.name, (uses.get(symbol.name) ?? 0) + 1);
  for (const table of predicates) {
    const { symbol } = table;
    const arity = uses.get(symbol.name) === 1 ? '' : `/${symbol.arity}`;
    yield* wrapped(extension(notation.symbol(symbol) + arity, table));
  }
}

function equations(name: string, { symbol, rows, otherwise, complete }: ShownTable): string[] {
  const equation = (args: readonly (number | string)[], value: number | string): string =>
    `${name}(${args.join(', ')}) = ${value}`;
  const anything = symbol.argumentSorts.map(() => '_');
  const values = new Set([...rows.map((row) => row[symbol.arity]), ...(complete ? [] : [otherwise])]);
  if (values.size === 1) return [equation(anything, [...values][0])];
  const listed = rows.map((row) => equation(row.slice(0, -1), row[symbol.arity]));
  return complete ? listed : [...listed, `otherwise ${equation(anything, otherwise)}`];
}

function extension(name: string, { symbol: { arity }, rows, otherwise, complete }: ShownTable): string[] {
  if (arity === 0) return [`${name} is ${rows[0][0] === 1}`];
  const holding = rows.filter((row) => row[arity] === 1);
  const byExceptions = complete ? holding.length === rows.length : otherwise === 1;
  const tuples = (byExceptions ? rows.filter((row) => row[arity] === 0) : holding).map((row) =>
    arity === 1 ? `${row[0]}` : `(${row.slice(0, -1).join(', ')})`,
  );
  if (tuples.length === 0) return [`${name} holds of ${byExceptions ? 'everything' : 'nothing'}`];
  return tuples.with(0, `${name} holds of ${byExceptions ? 'all but ' : ''}${tuples[0]}`);
}

/** The items with commas between them, on as many lines as they need. */
function* wrapped(items: readonly string[]): Iterable<string> {
  let [line] = items;
  for (const item of items.slice(1)) {
    if (line.length + item.length < WIDTH) line += `, ${item}`;
    else {
      yield `${line},`;
      line = `  ${item}`;
    }
  }
  if (items.length > 0) yield line;
}

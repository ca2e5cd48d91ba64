import type { Functor, Sort } from '../logic/functor.ts';
import { isOfTheory } from '../logic/theories.ts';
import type { Model, Table } from '../model.ts';

/** A table with at most this many cells is written in full. */
const MOST_CELLS = 64;

/** A model as the writers show it: with all its sorts, and without the symbols that clausification made up. */
export interface Listing {
  readonly sizes: ReadonlyMap<Sort, number>;
  readonly tables: readonly ListedTable[];
  readonly numbers: Model['numbers'];
  readonly arrays: Model['arrays'];
}

/** Its rows are in order. A small table has a row for each cell; a large one has those that differ from `otherwise`. */
export interface ListedTable extends Table {
  readonly symbol: Functor;
  readonly complete: boolean;
}

export function listingOf(model: Model): Listing {
  const sizes = new Map(model.sizes);
  const tables: ListedTable[] = [];
  for (const [symbol, { rows: given, otherwise }] of model.tables) {
    if (symbol.origin !== 'user' && symbol.origin !== 'distinct' && symbol.origin !== 'arithmetic') continue;
    for (const sort of [...symbol.argumentSorts, symbol.sort])
      if (sort !== '$o' && !isOfTheory(sort) && !sizes.has(sort)) sizes.set(sort, 1);
    const widths = symbol.argumentSorts.map((sort) => sizes.get(sort) ?? Number.POSITIVE_INFINITY);
    const complete = widths.reduce((product, width) => product * width, 1) <= MOST_CELLS;
    const rows = complete ? allRows(widths, given, otherwise) : given.filter((row) => row[symbol.arity] !== otherwise);
    tables.push({ symbol, rows: rows.sort(byArguments), otherwise, complete });
  }
  return { sizes, tables, numbers: model.numbers, arrays: model.arrays };
}

function allRows(widths: readonly number[], given: Table['rows'], otherwise: number): (readonly number[])[] {
  const values = new Map(given.map((row) => [row.slice(0, -1).join(), row[widths.length]]));
  let tuples: number[][] = [[]];
  for (const width of widths) {
    tuples = tuples.flatMap((tuple) => Array.from({ length: width }, (_, element) => [...tuple, element]));
  }
  return tuples.map((tuple) => [...tuple, values.get(tuple.join()) ?? otherwise]);
}

function byArguments(first: readonly number[], second: readonly number[]): number {
  const at = first.findIndex((element, place) => element !== second[place]);
  return at < 0 ? 0 : first[at] - second[at];
}

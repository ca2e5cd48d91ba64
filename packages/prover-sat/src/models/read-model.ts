import type { Metered } from '@craigtab/prover-kit';
import type { Functor, Model, Sort, Table } from '@craigtab/syntax';
import type { Encoding } from './encoding.ts';
import type { Relation } from './flatten.ts';

/** The most numbers in the tables of a model. */
const MOST_ENTRIES = 2 ** 23;

/**
 * The model that the solver has found, or nothing if its tables are too large. A domain that is smaller than its
 * declared sort is filled up with copies of its last element.
 */
export function* readModel(encoding: Encoding): Metered<Model | undefined> {
  const { problem, engine } = encoding;
  const sizes = new Map<Sort, number>();
  for (const { sort, index } of problem.domains) sizes.set(sort, Math.max(sizes.get(sort) ?? 1, encoding.sizes[index]));
  const tables = new Map<Functor, Table>();
  let entries = 0;

  /** The value for each tuple of arguments in the domains. */
  function cellsOf(relation: Relation): Int32Array {
    const { isFunction, places } = relation;
    const width = isFunction ? encoding.sizeOf(places[places.length - 1]) : 1;
    const cells = new Int32Array(encoding.tuples(relation) / width);
    for (let tuple = 0; tuple < cells.length * width; tuple++) {
      if (engine.trail.values[encoding.literal(relation, tuple)] <= 0) continue;
      cells[Math.floor(tuple / width)] = isFunction ? tuple % width : 1;
    }
    return cells;
  }

  for (const relation of problem.relations) {
    const { symbol, places } = relation;
    if (!symbol) continue;
    const cells = cellsOf(relation);
    const otherwise = commonest(cells);
    const rows: number[][] = [];
    for (const [cell, value] of cells.entries()) {
      if (value === otherwise) continue;
      const row = [...symbol.argumentSorts.map(() => 0), value];
      const copies = [row];
      for (let at = symbol.arity - 1, rest = cell; at >= 0; at--) {
        const size = encoding.sizeOf(places[at]);
        const element = rest % size;
        rest = Math.floor(rest / size);
        const last = element === size - 1 ? (sizes.get(symbol.argumentSorts[at]) as number) - 1 : element;
        if (entries + copies.length * (last - element + 1) * row.length > MOST_ENTRIES) return undefined;
        for (const copy of [...copies]) {
          copy[at] = element;
          for (let other = element + 1; other <= last; other++) copies.push(copy.with(at, other));
        }
      }
      for (const copy of copies) rows.push(copy);
      entries += copies.length * row.length;
      yield 10 * copies.length * row.length;
    }
    tables.set(symbol, { rows, otherwise });
  }
  return { sizes, tables };
}

function commonest(values: Int32Array): number {
  const counts: number[] = [];
  let best = values[0];
  for (const value of values) {
    counts[value] = (counts[value] ?? 0) + 1;
    if (counts[value] > counts[best]) best = value;
  }
  return best;
}

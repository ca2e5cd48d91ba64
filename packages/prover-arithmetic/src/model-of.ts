import { arrayParts, BOOLEAN, type Functor, isNumeric, type Model, type Sort, type Table } from '@craigtab/syntax';
import { type ArrayGraph, graphsOf } from './arrays/array-graph.ts';
import type { Core } from './core.ts';
import { applicationsIn } from './equality.ts';
import type { Valuation } from './valuation.ts';

type ElementOf = (sort: Sort, key: string) => number;

/** The structure in which each application has its value. */
export function modelOf(core: Core, valuation: Valuation): Model {
  const elements = new Map<Sort, Map<string, number>>();
  const elementOf: ElementOf = (sort, key) => {
    if (sort === BOOLEAN) return Number(key === 'true');
    // What has no row gets the first element, so among numbers that is 0.
    const known = elements.get(sort) ?? new Map<string, number>(isNumeric(sort) ? [['0', 0]] : []);
    elements.set(sort, known.set(key, known.get(key) ?? known.size));
    return known.get(key) as number;
  };
  const rows = new Map<Functor, Map<string, number[]>>();
  for (const [{ symbol, args }, value] of applicationsIn(core, valuation)) {
    const keys = args.map((arg) => valuation.keyOf(arg));
    if (symbol.origin === 'arithmetic' && (symbol.name === '*' || keys[1] !== '0')) continue;
    const row = [...keys.map((key, at) => elementOf(args[at].sort, key)), elementOf(symbol.sort, value)];
    if (symbol.origin !== 'array') rows.set(symbol, (rows.get(symbol) ?? new Map()).set(keys.join(), row));
  }
  const graphs = graphsOf(core.opaque, valuation);
  const sorts = [...elements];
  const arrays = sorts.flatMap(([sort, known]): [Sort, Table[]][] =>
    arrayParts(sort) ? [[sort, arraysOf([...known.keys()], graphs.get(sort), valuation, elementOf)]] : [],
  );
  return {
    sizes: new Map(sorts.flatMap(([sort, { size }]) => (isNumeric(sort) || arrayParts(sort) ? [] : [[sort, size]]))),
    tables: new Map(
      [...rows].map(([symbol, all]): [Functor, Table] => [symbol, { rows: [...all.values()], otherwise: 0 }]),
    ),
    numbers: new Map(sorts.flatMap(([sort, known]) => (isNumeric(sort) ? [[sort, [...known.keys()]]] : []))),
    ...(arrays.length > 0 && { arrays: new Map(arrays) }),
  };
}

/** Each class has the reads that reach it, and elsewhere the element of a constant array that it is connected to. */
function arraysOf(
  classes: readonly string[],
  graph: ArrayGraph | undefined,
  valuation: Valuation,
  elementOf: ElementOf,
): Table[] {
  const tables = new Map(classes.map((key) => [key, { rows: [] as number[][], otherwise: 0 }]));
  for (const [[read], reach] of graph?.groups() ?? []) {
    const row = [read.args[1], read].map((term) => elementOf(term.sort, valuation.keyOf(term)));
    for (const key of reach.keys()) tables.get(key)?.rows.push(row);
  }
  for (const [start, [{ args }]] of graph?.constants ?? []) {
    const otherwise = elementOf(args[0].sort, valuation.keyOf(args[0]));
    for (const key of graph?.reach(start).keys() ?? []) Object.assign(tables.get(key) ?? {}, { otherwise });
  }
  return [...tables.values()];
}

import { BOOLEAN, type Functor, isNumeric, type Model, type Sort, type Table } from '@craigtab/syntax';
import type { Application } from './equality.ts';
import type { Valuation } from './valuation.ts';

/** The structure in which each application has its value. */
export function modelOf(applications: readonly Application[], valuation: Valuation): Model {
  const elements = new Map<Sort, Map<string, number>>();
  const elementOf = (sort: Sort, key: string): number => {
    if (sort === BOOLEAN) return Number(key === 'true');
    // What has no row gets the first element, so among numbers that is 0.
    const known = elements.get(sort) ?? new Map<string, number>(isNumeric(sort) ? [['0', 0]] : []);
    elements.set(sort, known.set(key, known.get(key) ?? known.size));
    return known.get(key) as number;
  };
  const rows = new Map<Functor, Map<string, number[]>>();
  for (const [{ symbol, args }, value] of applications) {
    const keys = args.map((arg) => valuation.keyOf(arg));
    if (symbol.interpreted && (symbol.name === '*' || keys[1] !== '0')) continue;
    const row = [...keys.map((key, at) => elementOf(args[at].sort, key)), elementOf(symbol.sort, value)];
    rows.set(symbol, (rows.get(symbol) ?? new Map()).set(keys.join(), row));
  }
  const sorts = [...elements];
  return {
    sizes: new Map(sorts.flatMap(([sort, { size }]) => (isNumeric(sort) ? [] : [[sort, size]]))),
    tables: new Map(
      [...rows].map(([symbol, all]): [Functor, Table] => [symbol, { rows: [...all.values()], otherwise: 0 }]),
    ),
    numbers: new Map(sorts.flatMap(([sort, known]) => (isNumeric(sort) ? [[sort, [...known.keys()]]] : []))),
  };
}

import { type Checkpoint, type Formula, type Model, satisfies, symbolsOf } from '@craigtab/syntax';

/** Whether the formulas are true, in a structure for the symbols of `having` that keeps distinct objects apart. */
export function isModelOf(
  model: Model,
  formulas: readonly Formula[],
  checkpoint?: Checkpoint,
  having = formulas,
): boolean {
  const sizeOf = (sort: string): number =>
    sort === '$o' ? 2 : ((model.numbers?.get(sort) ?? model.arrays?.get(sort))?.length ?? model.sizes.get(sort) ?? 1);
  const isElement = (at: number, sort: string): boolean => Number.isInteger(at) && at >= 0 && at < sizeOf(sort);
  if (![...model.sizes.values()].every((size) => Number.isInteger(size) && size > 0)) return false;
  const objects = new Set<string>();
  for (const symbol of symbolsOf(having)) {
    const { rows, otherwise } = model.tables.get(symbol) ?? { rows: [], otherwise: 0 };
    const sorts = [...symbol.argumentSorts, symbol.sort];
    const isRow = (row: readonly number[]): boolean =>
      row.length === sorts.length && sorts.every((sort, at) => isElement(row[at], sort));
    if (!isElement(otherwise, symbol.sort) || !rows.every(isRow)) return false;
    if (symbol.origin !== 'distinct') continue;
    const element = `${symbol.sort} ${rows.at(-1)?.[0] ?? otherwise}`;
    if (objects.has(element)) return false;
    objects.add(element);
  }
  return satisfies(model, formulas, checkpoint);
}

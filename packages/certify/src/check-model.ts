import { type Checkpoint, type Formula, INTEGER, type Model, satisfies, symbolsOf } from '@craigtab/syntax';

/** Whether the model is a structure, with an element of its own for each distinct object, in which the formulas are true. */
export function isModelOf(model: Model, formulas: readonly Formula[], checkpoint?: Checkpoint): boolean {
  const isElement = (value: number, sort: string): boolean =>
    Number.isInteger(value) &&
    value >= 0 &&
    value < (sort === '$o' ? 2 : (model.numbers?.get(sort)?.length ?? model.sizes.get(sort) ?? 1));
  if (![...model.sizes.values()].every((size) => Number.isInteger(size) && size > 0)) return false;
  if (model.numbers?.get(INTEGER)?.some((numeral) => !/^-?\d+$/.test(numeral))) return false;
  const objects = new Set<string>();
  for (const symbol of symbolsOf(formulas)) {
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

import { type Checkpoint, type Entailment, formulasOf, type Model, satisfies, symbolsOf } from '@craigtab/syntax';

/** Whether the model is a structure, with an element of its own for each distinct object, in which F is true and G false. */
export function isCountermodel(model: Model, entailment: Entailment, checkpoint?: Checkpoint): boolean {
  const formulas = formulasOf(entailment);
  const isElement = (value: number, sort: string): boolean =>
    Number.isInteger(value) && value >= 0 && value < (sort === '$o' ? 2 : (model.sizes.get(sort) ?? 1));
  if (![...model.sizes.values()].every((size) => Number.isInteger(size) && size > 0)) return false;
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

import {
  type Entailment,
  type Functor,
  formulasOf,
  type Model,
  type Sort,
  subexpressions,
  type Table,
} from '@craigtab/syntax';

/** The same structure, with a size for each sort and a table for each symbol of the formulas, and with nothing else. */
export function restrictModel(model: Model, entailment: Entailment): Model {
  const [sizes, tables] = [new Map<Sort, number>(), new Map<Functor, Table>()];
  for (const part of subexpressions(formulasOf(entailment))) {
    if ('sort' in part) sizes.set(part.sort, model.sizes.get(part.sort) ?? 1);
    if ('symbol' in part && part.symbol.origin !== 'equality') {
      tables.set(part.symbol, model.tables.get(part.symbol) ?? { rows: [], otherwise: 0 });
    }
  }
  return { sizes, tables };
}

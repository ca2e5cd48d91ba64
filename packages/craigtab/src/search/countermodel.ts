import { isModelOf } from '@craigtab/certify';
import {
  arrayParts,
  type Formula,
  type Functor,
  formulasOf,
  isNumeric,
  LimitError,
  type Model,
  or,
  type Sort,
  subexpressions,
  type Table,
  truthValues,
} from '@craigtab/syntax';
import type { Job } from '../pipeline/job.ts';

/** Evaluation takes about a microsecond for each. */
const MOST_EVALUATION_STEPS = 3_000_000;
const STEPS_PER_CHECKPOINT = 1024;

/**
 * A backend's model as it is shown, once the user's own formulas have been evaluated in it. Nothing if that takes too
 * long. A model that fails is an error of the backend.
 */
export async function evaluated(offered: Model, job: Job): Promise<Model | undefined> {
  const { limits } = job;
  const formulas = formulasOf(job.entailment);
  // No quantifier can be evaluated over all numbers, but the clauses name the witnesses of the existential ones.
  const isOpen = job.hasTheory && formulas.some(({ ground }) => !ground);
  const clauses = isOpen ? job.problem().clauses.filter(({ origin }) => origin.kind !== 'equality') : [];
  const sentences = isOpen ? clauses.map(({ literals }) => or(literals)) : formulas;
  const [universal, evaluable] = [true, false].map((wanted) =>
    sentences.filter(({ ground }) => (isOpen && !ground) === wanted),
  );
  const model = withObjectsApart(restricted(offered, [...formulas, ...sentences]), offered);
  const tooLong = new LimitError('The model is too large to evaluate.', 'size');
  let steps = 0;
  const checkpoint = (): void => {
    if (++steps > MOST_EVALUATION_STEPS) throw tooLong;
    if (steps % STEPS_PER_CHECKPOINT === 0) limits.checkpoint();
  };
  try {
    if (isModelOf(model, evaluable, checkpoint, sentences)) {
      if (!isOpen) return model;
      const { holdEverywhere } = await import('./hold-everywhere.ts');
      return (await holdEverywhere(universal, model, job)) ? restricted(model, formulas) : undefined;
    }
  } catch (error) {
    if (error instanceof LimitError && error.limit === 'size') return undefined;
    throw error;
  }
  throw new Error('its model does not make the formulas true');
}

/** The same structure, with a size for each sort and a table for each symbol of the formulas, and with nothing else. */
function restricted(model: Model, formulas: readonly Formula[]): Model {
  const [sizes, tables] = [new Map<Sort, number>(), new Map<Functor, Table>()];
  const [numbers, arrays, sorts] = [
    new Map<Sort, readonly string[]>(),
    new Map<Sort, readonly Table[]>(),
    new Set<Sort>(),
  ];
  const parts = subexpressions(formulas);
  for (const part of parts) if ('sort' in part) sorts.add(part.sort);
  for (const sort of sorts) {
    if (arrayParts(sort)) arrays.set(sort, model.arrays?.get(sort) ?? [{ rows: [], otherwise: 0 }]);
    else if (isNumeric(sort)) numbers.set(sort, model.numbers?.get(sort) ?? ['0']);
    else sizes.set(sort, model.sizes.get(sort) ?? 1);
    for (const inner of Object.values(arrayParts(sort) ?? {})) {
      sorts.add(inner);
      for (const value of truthValues(inner)) parts.add(value);
    }
  }
  for (const part of parts) {
    if ('symbol' in part && (!part.symbol.interpreted || model.tables.has(part.symbol))) {
      tables.set(part.symbol, model.tables.get(part.symbol) ?? { rows: [], otherwise: 0 });
    }
  }
  return { sizes, tables, ...(numbers.size > 0 && { numbers }), ...(arrays.size > 0 && { arrays }) };
}

/** Clauses that do not compare two distinct objects let them share an element. Then the later one gets a copy of it. */
function withObjectsApart(model: Model, offered: Model): Model {
  const [sizes, tables] = [new Map(model.sizes), new Map(model.tables)];
  const taken = new Set<string>();
  // An object that the backend has not seen is the one to move.
  const isUnseen = ([symbol]: [Functor, Table]): number => Number(!offered.tables.has(symbol));
  for (const [object, { rows, otherwise }] of [...model.tables].sort((a, b) => isUnseen(a) - isUnseen(b))) {
    if (object.origin !== 'distinct') continue;
    const { sort } = object;
    const element = rows[0]?.[0] ?? otherwise;
    if (taken.size < taken.add(`${sort} ${element}`).size) continue;
    const copy = sizes.get(sort) ?? 1;
    sizes.set(sort, copy + 1);
    tables.set(object, { rows: [], otherwise: copy });
    for (const [symbol, table] of tables) {
      const widened = symbol.argumentSorts.reduce(
        (all, each, at) =>
          each === sort ? all.flatMap((row) => (row[at] === element ? [row, row.with(at, copy)] : [row])) : all,
        table.rows,
      );
      tables.set(symbol, { ...table, rows: widened });
    }
  }
  return { ...model, sizes, tables };
}

import {
  BOOLEAN,
  type Functor,
  forall,
  freeVariables,
  type Model,
  or,
  type Sort,
  satisfies,
  type Table,
} from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import type { GroundBank, Node } from './ground-bank.ts';
import type { FactBase } from './matching/fact-base.ts';
import { tableOf } from './matching/triggers.ts';
import type { Meter, Pausable } from './meter.ts';

const MOST_EVALUATIONS = 300_000;

/**
 * The model of a saturated branch, if it is small enough to check and passes. Its elements are those of the branch.
 * Where a function has no value on the branch it gets a further element, of which no predicate holds.
 */
export function* checkedModel(
  facts: FactBase,
  bank: GroundBank,
  clauses: readonly Clause[],
  meter: Meter,
): Pausable<Model | undefined> {
  const sizes = new Map<Sort, number>();
  const newElement = (sort: Sort): number => {
    const size = sizes.get(sort) ?? 0;
    sizes.set(sort, size + 1);
    return size;
  };
  const numbers = new Map<Node, number>();
  const numberOf = (element: Node): number => {
    if (!numbers.has(element)) numbers.set(element, newElement(bank.symbolOf(element).sort));
    return numbers.get(element) as number;
  };
  const rows = new Map(bank.numbers.symbols.map((_, number) => [tableOf(number), [] as number[][]]));
  for (const { relation, elements } of facts.rows) {
    rows.get(relation)?.push(elements.map(numberOf));
    if (meter.spend(2)) yield;
  }

  const rowsOf = (symbol: Functor): number[][] => rows.get(tableOf(bank.numbers.of(symbol))) ?? [];
  const tuples = (sorts: readonly Sort[]): number => sorts.reduce((count, sort) => count * (sizes.get(sort) ?? 1), 1);
  const functions = bank.numbers.symbols.filter(({ sort }) => sort !== BOOLEAN);
  const spare = new Map<Sort, number>();
  for (let known = -1; known < spare.size; ) {
    known = spare.size;
    for (const symbol of functions) {
      const isTotal = rowsOf(symbol).length === tuples(symbol.argumentSorts);
      if (!isTotal && !spare.has(symbol.sort)) spare.set(symbol.sort, newElement(symbol.sort));
    }
  }
  const tables = new Map<Functor, Table>();
  for (const symbol of bank.numbers.symbols) {
    if (symbol.origin === 'equality') continue;
    if (symbol.sort === BOOLEAN) tables.set(symbol, { rows: rowsOf(symbol).map((row) => [...row, 1]), otherwise: 0 });
    else tables.set(symbol, { rows: rowsOf(symbol), otherwise: spare.get(symbol.sort) ?? 0 });
  }

  // The axioms of equality hold wherever equality is identity.
  let evaluations = facts.rows.length;
  const sentences = [];
  for (const { literals, origin } of clauses) {
    if (origin.kind === 'equality') continue;
    const variables = freeVariables(or(literals));
    evaluations += literals.length * tuples(variables.map(({ sort }) => sort));
    if (evaluations > MOST_EVALUATIONS) return undefined;
    sentences.push(forall(variables, or(literals)));
    if (meter.spend(20 * literals.length)) yield;
  }
  return satisfies({ sizes, tables }, sentences) ? { sizes, tables } : undefined;
}

import type { Metered } from '@craigtab/prover-kit';
import { type Domain, type FlatProblem, isDistinctObject } from './flat-problem.ts';
import type { Relation } from './flatten.ts';
import type { Sizes } from './sizes.ts';

/** The propositional clauses for one choice of sizes, as far as functions need them. */
interface Cells {
  readonly problem: FlatProblem;
  readonly sizes: Sizes;
  tuples(relation: Pick<Relation, 'places'>): number;
  literal(relation: Relation, tuple: number): number;
  add(literals: readonly number[]): void;
  newWork(): number;
}

/** Each cell of a function's table has one value. It need not be among the elements unless `closed` holds. */
export function* addFunctions(encoding: Cells, domain: Domain, closed: number): Metered<void> {
  const size = encoding.sizes[domain.index];
  const ranks = yield* breakSymmetry(encoding, domain);
  for (const relation of domain.functions) {
    for (let tuple = 0; tuple < encoding.tuples(relation); tuple += size) {
      const cell = encoding.literal(relation, tuple);
      const rank = ranks.get(cell) ?? Infinity;
      const values = Array.from({ length: Math.min(size, rank + 1) }, (_, value) => cell + 2 * value);
      for (let value = values.length; value < size; value++) encoding.add([cell + 2 * value + 1]);
      encoding.add(rank < size ? values : [...values, closed + 1]);
      for (let at = 1; at < values.length && !isDistinctObject(relation); at++) {
        for (let other = 0; other < at; other++) encoding.add([values[at] + 1, values[other] + 1]);
      }
      yield encoding.newWork();
    }
  }
}

/**
 * Elements can be renamed so that the k-th of some cells has a value of at most k, if its arguments are below k, and
 * so that a constant takes a value only if an earlier one has the value before. Returns those cells with their k.
 */
function* breakSymmetry(encoding: Cells, domain: Domain): Metered<Map<number, number>> {
  const size = encoding.sizes[domain.index];
  const cells: number[] = [];
  for (const relation of domain.functions.filter(({ places }) => places.length === 1)) {
    const cell = encoding.literal(relation, 0);
    if (isDistinctObject(relation)) {
      for (let value = 0; value < cells.length; value++) encoding.add([cell + 2 * value + 1]);
    } else if (cells.length < 4 * size) {
      for (let value = 1; value < size; value++) {
        encoding.add([cell + 2 * value + 1, ...cells.map((earlier) => earlier + 2 * value - 2)]);
      }
    }
    cells.push(cell);
    yield encoding.newWork();
  }
  const ranks = new Map(cells.map((cell, rank) => [cell, rank]));
  const inner = domain.functions.filter(
    ({ places }) => places.length > 1 && places.every((place) => encoding.problem.domainOf(place) === domain),
  );
  let rank = Math.max(1, cells.length);
  for (let element = 0; element < size; element++) {
    for (const relation of inner) {
      const diagonal = relation.places.slice(1).reduce((tuple) => (tuple + element) * size, 0);
      ranks.set(encoding.literal(relation, diagonal), rank++);
    }
  }
  return ranks;
}

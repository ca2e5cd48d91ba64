import type { Functor, Sort } from './logic/functor.ts';

/** The values of a symbol. Each row lists arguments and then the value; predicates have the values 0 and 1. */
export interface Table {
  readonly rows: readonly (readonly number[])[];
  /** The value for all arguments that have no row. */
  readonly otherwise: number;
}

/**
 * A finite structure. The elements of a sort are 0, 1, …, and equality is identity. A sort that is not listed has one
 * element, and a symbol that is not listed always has the value 0.
 */
export interface Model {
  readonly sizes: ReadonlyMap<Sort, number>;
  readonly tables: ReadonlyMap<Functor, Table>;
  /**
   * A numeric sort has all its numbers. Its elements in the tables are positions in its list here, of numerals such as
   * `-3/4`. A division by zero has the value that its symbol's table gives.
   */
  readonly numbers?: ReadonlyMap<Sort, readonly string[]>;
  /** Likewise, a sort of arrays has them all. Each in its list here is a table from indices to elements. */
  readonly arrays?: ReadonlyMap<Sort, readonly Table[]>;
}

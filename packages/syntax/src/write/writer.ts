import type { Expression } from '../logic/formula.ts';
import type { Functor } from '../logic/functor.ts';
import type { Statement } from '../problem.ts';

/** A statement to write. TPTP calls a result `plain`; the other formats treat that role as `axiom`. */
export interface WrittenStatement extends Pick<Statement, 'name' | 'formula' | 'side' | 'numbers'> {
  readonly role: Statement['role'] | 'plain';
}

/** The options of the writers. */
export interface WriteOptions {
  /**
   * Gives names to the parts that stand in several places, so that the text is no larger than the graph. SMT-LIB and
   * JSON always do. A bare TPTP formula has no room for definitions, so there only `writeProblem` can.
   */
  readonly named?: boolean;
  /** In TPTP, writes the statements that are clauses as `cnf`, unless there are sorts. */
  readonly cnf?: boolean;
  /** In untyped TPTP, the constants to write as numbers: the `numbers` of the statements that they were read from. */
  readonly numbers?: Iterable<Functor>;
}

/** What each format provides. */
export interface Writer {
  expression(expression: Expression, options: WriteOptions): string;
  /** The lines of a problem's text. */
  problem(statements: readonly WrittenStatement[], options: WriteOptions): Iterable<string>;
}

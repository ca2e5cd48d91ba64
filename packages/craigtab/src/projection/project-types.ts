import type { Formula } from '@craigtab/syntax';
import type { Choices, SearchOptions } from '../options.ts';
import type { Proved, Undecided } from '../results.ts';

/** The options of `project`. */
export interface ProjectOptions extends SearchOptions, Pick<Choices, 'effort'> {
  /** The symbols that the result may have, as `name` or `name/arity`. */
  readonly keep: readonly string[];
  /** In place of the strongest consequence: the weakest sentence that entails the formula. */
  readonly weakest?: boolean;
}

/** The tableau shows that the formula entails the projection, or with `weakest` the converse. */
export interface Projected extends Proved {
  readonly projection: Formula;
}

/** The result of `project`. It gives up where a symbol cannot be eliminated. */
export type ProjectResult = Projected | Undecided;

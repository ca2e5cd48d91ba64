import type { DefinitionTask, Plan } from '@craigtab/reformulate';
import type { Formula, Model, Variable } from '@craigtab/syntax';
import type { Choices, SearchOptions } from '../options.ts';
import type { Disproved, Interpolated, Undecided } from '../results.ts';

/** The options of `define`: what is to be defined and from what, and those of a search. */
export interface DefineOptions extends DefinitionTask, SearchOptions, Pick<Choices, 'effort'> {}

interface Target {
  /** What was to be defined, with `variables` free. */
  readonly target: Formula;
  readonly variables: readonly Variable[];
}

/** The theory entails the definition. The interpolant and the tableau are those that it was made from. */
export interface Defined extends Interpolated, Target {
  /** `∀variables (target ↔ definiens)`, or for a function that is equal to a term, that equation. */
  readonly definition: Formula;
  readonly definiens: Formula;
  /** The definition as a plan, to run or to write as SQL. If it is not relativized, that is an `InputError`. */
  toPlan(): Plan;
}

/** There is no definition. */
export interface Undefinable extends Omit<Disproved, 'model'>, Target {
  /**
   * Two models of the theory, if finite ones were found. They agree on what may be used, except that in the second a
   * predicate marked `+` may hold more often, and one marked `-` less often.
   */
  readonly models?: readonly [Model, Model];
  /** Values for the variables at which the target holds in the first model, but not in the second. */
  readonly elements?: readonly number[];
}

/** The result of `define`. */
export type DefineResult = Defined | Undefinable | Undecided;

import type { ClausifyOptions, PreprocessOptions, Selection } from '@craigtab/clausify';
import type { Theory } from '@craigtab/syntax';
import type { Backend } from '@craigtab/tableau';

export type Definitions = NonNullable<ClausifyOptions['definitions']>;

/** One backend on one preparation of the problem. Unless it holds a backend object, it can be sent to a worker. */
export interface Attempt {
  /** What the user calls it. */
  readonly name: string;
  /** The name of a built-in backend, the URL of a module, or the backend itself. */
  readonly use: string | Backend;
  readonly options?: Readonly<Record<string, unknown>>;
  /** The backend gives up at once unless it declares these. */
  readonly theories?: readonly Theory[];
  readonly definitions?: Definitions;
  /** Without it the backend gets the clauses just as they are. */
  readonly preprocess?: PreprocessOptions['level'];
  /** The attempt is skipped if this selects everything. */
  readonly select?: Selection;
  /** Its part of the turns, relative to the other attempts of its lane. */
  readonly share: number;
  /** It starts when an attempt with a share of 1 would have had this many turns. */
  readonly after?: number;
  /** It has this many turns in a row when half of its wait is over. */
  readonly opening?: number;
  /** The most turns that it gets. */
  readonly turns?: number;
}

/** What the worker sends to the page: flat data, with every formula written out. */
import type { Drawing } from '@craigtab/draw';
import type { Location } from '@craigtab/syntax';

/** An error or a warning. The `file` of its location names an editor. */
export interface Fault {
  readonly message: string;
  readonly location?: Location;
}

/** The answer to a question. */
export interface Outcome {
  readonly status: 'proved' | 'disproved' | 'undecided' | 'error';
  readonly title: string;
  readonly formula?: string;
  /** A sentence about the result, and lines such as a countermodel or the steps of a plan. */
  readonly message?: string;
  readonly listing?: string;
  /** Named lists, such as the shared vocabulary. */
  readonly lists?: readonly { readonly name: string; readonly items: readonly string[] }[];
  /** Listings that are folded away at first, such as the clauses. */
  readonly details?: readonly { readonly name: string; readonly text: string }[];
  /** The forms in which the result can be exported. */
  readonly forms?: readonly string[];
  readonly footnote?: string;
  readonly fault?: Fault;
  readonly warnings?: readonly Fault[];
}

/** A tableau on its way through the conversions, or why it cannot be shown. */
export type Stage = { readonly title: string; readonly drawing: Drawing; readonly isLast: boolean } | Fault;

/** A file to save. */
export interface Exported {
  readonly name: string;
  readonly text: string;
}

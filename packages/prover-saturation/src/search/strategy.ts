/** One of the queues from which given clauses are taken. */
export interface Queue {
  /**
   * What it orders by. `symbols` counts a variable as half a symbol and `variables` as one and a half; `depth` adds the
   * length of the derivation to the size; `cost` is goal-directed. Of its variants, `length` adds to it for each
   * literal, `conclusion` counts positive literals three times, and `mean` is lenient to long clauses of small literals.
   */
  readonly by: 'age' | 'symbols' | 'variables' | 'depth' | 'cost' | 'length' | 'conclusion' | 'mean';
  /** Clauses of this kind come before all others. */
  readonly prefer?: 'supported' | 'unit' | 'ground' | 'negative' | 'positive' | 'horn';
  /** How many clauses it gives in a round. */
  readonly share: number;
}

/** The choices for one run of the given-clause loop. */
export interface Strategy {
  /** The term ordering: KBO with equal weights, KBO with rare symbols heavier, or LPO. */
  readonly ordering: 'kbo' | 'weighted-kbo' | 'lpo';
  /** Which symbols are greatest: the rarest, the commonest, those of most arguments, those farthest from the goal, or those of one argument. */
  readonly precedence: 'rare' | 'common' | 'arity' | 'far' | 'unary';
  readonly selection: Selection;
  /** What `cost` makes cheap: symbols of the goal, also its subterms, or symbols by their nearness to it. */
  readonly cheap: 'symbols' | 'terms' | 'near';
  /** The cost of a variable; a symbol that has nothing to do with the goal costs 20. */
  readonly variableCost: number;
  /**
   * `queued` input clauses wait like any other, and `first` they are given before any other. With `support` only the goal
   * clauses are given; the others are active from the start, with all literals eligible. That is incomplete.
   */
  readonly inputs: 'queued' | 'first' | 'support';
  /** A conclusion is built and simplified at once if it is at most this many times the size of recent given clauses. */
  readonly eagerness: number;
  /** Whether such a conclusion is simplified by all active clauses, or only by the units. */
  readonly forward: 'units' | 'all';
  /** Whether the goal's ground subterms get names. */
  readonly namesGoal?: boolean;
  readonly queues: readonly Queue[];
}

/** The functions that `eligibleLiterals` knows. */
export type Selection =
  'none' | 'largest' | 'ground' | 'maximal' | 'rarest' | 'lookahead' | 'any-largest' | 'any-lookahead';

/** Whether a clause set that is saturated with the strategy is satisfiable. */
export function isComplete({ inputs, selection }: Strategy): boolean {
  return inputs !== 'support' && !selection.startsWith('any-');
}

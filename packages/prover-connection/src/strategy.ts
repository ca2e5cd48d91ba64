export const GOALS = ['conjecture', 'negative', 'positive', 'left', 'right', 'all'] as const;
export const CLAUSE_ORDERS = ['input', 'reverse', 'shortest', 'shuffled'] as const;
export const CUTS = ['none', 'safe', 'reductions', 'inner', 'all'] as const;

/** One way to search. */
export interface Strategy {
  /** The clauses that a tableau may start with. */
  readonly goals: (typeof GOALS)[number];
  /**
   * Restricted backtracking: which alternatives are dropped once a goal is solved. Each level includes those before it.
   * `safe`: all, if the solution bound nothing outside the goal. `reductions`: all after a reduction. `inner`: those inside
   * the solution, but not other clauses for the goal itself. `all`: all, as in leanCoP.
   */
  readonly cut: (typeof CUTS)[number];
  /**
   * What iterative deepening bounds. `depth`: the length of branches. `open-depth`: the same, but ground clauses pass.
   * `weighted`: the length, where long clauses count for more. `size`: the number of goals.
   */
  readonly bound: 'depth' | 'open-depth' | 'weighted' | 'size';
  readonly clauseOrder: (typeof CLAUSE_ORDERS)[number];
  /** `fewest` puts first the literals with the fewest connections. */
  readonly literalOrder: 'input' | 'reverse' | 'fewest' | 'shuffled';
  /** `backward` enters an axiom of equality only at its conclusion, and `none` keeps just reflexivity and symmetry. */
  readonly equality: 'full' | 'backward' | 'none';
  /** Where the axioms of equality stand among the clauses. With `last`, reflexivity still comes first. */
  readonly axioms: 'last' | 'first' | 'mixed';
  readonly seed: number;
}

/** Whether a search that ends without a tableau, and never met its bound, shows the clauses to be satisfiable. */
export function isComplete({ goals, cut, equality }: Strategy): boolean {
  return ['negative', 'positive', 'all'].includes(goals) && (cut === 'none' || cut === 'safe') && equality === 'full';
}

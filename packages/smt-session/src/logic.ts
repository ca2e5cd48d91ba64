/** The types that a session hands between its script and its solver. It never looks into them. */
export interface Logic {
  readonly statement: { readonly name: string };
  readonly formula: object;
  readonly model: object;
}

/** A node of a tree of statements. In a list of nodes the children come before their parent, and the root is last. */
export interface Partition<L extends Logic> {
  readonly statements: readonly L['statement'][];
  /** Indices in the list. */
  readonly children: readonly number[];
}

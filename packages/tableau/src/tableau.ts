/**
 * A clausal tableau is a tree whose nodes, except for the root, are labelled with literals, such that the labels of
 * siblings form an instance of an input clause. It is closed if each leaf has an ancestor with the complementary
 * literal, its target (the paper's `def-tab` and `def-coltab`).
 *
 * Here a `Tableau` is what hangs below a node: one clause, and what hangs below its literals. It is immutable and may
 * hang below many nodes. Besides instances of input clauses there are cuts, `A ∨ ¬A`: without them a learned clause
 * could not be shared.
 */
import { complement, type Literal } from '@craigtab/syntax';
import type { Clause, Side } from './clause.ts';

/** A tableau as a backend yields it. Variables may be left in it; each is one variable throughout. */
export interface Tableau {
  /** In any order; literals that the instance makes equal may be merged. */
  readonly children: readonly TableauNode[];
  /** The input clause, if known. It saves the search for one. */
  readonly clause?: Clause | 'cut';
  readonly side?: Side;
}

/** A node. It is a leaf if nothing is below it. */
export interface TableauNode {
  readonly literal: Literal;
  readonly below?: Tableau;
  /** The side of a leaf's target. */
  readonly target?: Side;
}

/** A two-sided tableau. The children follow the literals of `clause` one to one, and each leaf has a `target`. */
export interface SidedTableau extends Tableau {
  readonly children: readonly SidedNode[];
  readonly clause: Clause | 'cut';
  readonly side: Side;
}

/** A node of a two-sided tableau. Its side is that of the tableau among whose children it is. */
export interface SidedNode extends TableauNode {
  readonly below?: SidedTableau;
}

/** Whether the children are an atom and its negation. */
export function isCut({ children }: Tableau): boolean {
  return children.length === 2 && children[0].literal === complement(children[1].literal);
}

/** The tableaux directly below the children. */
export function tableauxBelow<T extends Tableau>(tableau: T): T[] {
  const found: T[] = [];
  for (const { below } of tableau.children) if (below) found.push(below as T);
  return found;
}

/** Each distinct sub-tableau once, after all those below it; the root comes last. */
export const subtableaux = <T extends Tableau>(root: T): T[] => [...walk(root).order] as T[];

/** The sub-tableaux that hang below more than one node, lower ones first, and then the root. */
export function sharedParts<T extends Tableau>(root: T): T[] {
  const { order, shared } = walk(root);
  return order.filter((tableau) => shared.has(tableau)) as T[];
}

/** Each stage asks for the parts of the same tableau, and finding them in a large one is slow. */
const walks = new WeakMap<Tableau, { order: Tableau[]; shared: Set<Tableau> }>();

export function walk(root: Tableau): { readonly order: readonly Tableau[]; readonly shared: ReadonlySet<Tableau> } {
  const known = walks.get(root);
  if (known) return known;
  const [order, seen, shared] = [[] as Tableau[], new Set([root]), new Set([root])];
  for (const [path, places] = [[root], [0]]; path.length > 0; ) {
    const node = path[path.length - 1].children[places[path.length - 1]++];
    if (!node) order.push(path.pop() as Tableau);
    else if (node.below && seen.size === seen.add(node.below).size) shared.add(node.below);
    else if (node.below) places[path.push(node.below) - 1] = 0;
  }
  if (order.length > 1000) walks.set(root, { order, shared });
  return { order, shared };
}

import { complement, fold, type Literal, type Recursion, recurse } from '@craigtab/syntax';
import { type Branch, opposite, type Side, type SidedNode, type SidedTableau, tableauxBelow } from '@craigtab/tableau';

/** The node as a leaf, if the branch closes it. It keeps the side of its target where it can. */
export function closedLeaf({ literal, target }: SidedNode, side: Side, branch: Branch): SidedNode | undefined {
  const preferred = target ?? side;
  const wanted = complement(literal);
  if (branch.has(wanted, preferred)) return { literal, target: preferred };
  return branch.has(wanted, opposite(preferred)) ? { literal, target: opposite(preferred) } : undefined;
}

/** Whether a node of the unfolded tree passes a test, which can ask whether a literal is above the node. */
export function someNode(
  root: SidedTableau,
  grow: (nodes: number) => void,
  test: (node: SidedNode, above: (literal: Literal) => boolean) => boolean,
): boolean {
  const branch = new Set<Literal>();
  const above = (literal: Literal): boolean => branch.has(literal);

  function* visit({ children }: SidedTableau): Recursion<boolean> {
    grow(children.length);
    for (const node of children) {
      if (test(node, above)) return true;
      if (!node.below) continue;
      const repeated = branch.has(node.literal);
      branch.add(node.literal);
      if (yield visit(node.below)) return true;
      if (!repeated) branch.delete(node.literal);
    }
    return false;
  }

  return recurse(visit(root));
}

/** The number of nodes in the tree that a tableau stands for. */
export function treeSize(root: SidedTableau): number {
  return fold<SidedTableau, number>(root, tableauxBelow, ({ children }, sizes) =>
    sizes.reduce((sum, size) => sum + size, children.length),
  );
}

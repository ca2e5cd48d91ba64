/**
 * A tableau is leaf-only for a set of literals if none of them labels an inner node. The conversion (the paper's
 * `proc-leafonly`) turns the tree inside out at such a node L: what hung below L takes the place of L's clause, and
 * that clause, with L now a leaf, hangs below each leaf ¬L that had L as its target.
 *
 *        ╱ ╲               T
 *       L   K      ⟹       ┊
 *       │                 ¬L
 *       T                 ╱ ╲
 *       ┊                L   K
 *      ¬L
 */
import { complement, type Literal, type Recursion, recurse } from '@craigtab/syntax';
import { Branch, mapTableau, type SidedNode, type SidedTableau, subtableaux } from '@craigtab/tableau';
import { type ConversionOptions, growthMeter, nodeBudget } from './growth.ts';
import { prune, repetitionIn } from './prune.ts';
import { closedLeaf } from './walk.ts';

/** What the leaf-only conversion takes. */
export interface LeafOnlyOptions extends ConversionOptions {
  /** The set of literals, of which no two are complementary. By default it is all negative literals. */
  readonly literals?: ReadonlySet<Literal>;
}

const offends = ({ literal, below }: SidedNode, { literals }: LeafOnlyOptions): boolean =>
  below !== undefined && (literals ? literals.has(literal) : literal.kind === 'not');

/** Whether no inner node has a literal of the set. */
export function isLeafOnly(tableau: SidedTableau, options: LeafOnlyOptions = {}): boolean {
  return subtableaux(tableau).every(({ children }) => !children.some((node) => offends(node, options)));
}

/**
 * An eager and regular tableau that is leaf-only. It makes all rounds in one walk, in time proportional to the result:
 * a clause that has given up its place waits until the walk reaches a leaf that needs it.
 */
export function leafOnly(root: SidedTableau, options: LeafOnlyOptions = {}): SidedTableau {
  const grow = growthMeter('leaf-only', root, options);
  const branch = new Branch();
  const waiting = new Map<Literal, SidedTableau | undefined>();

  function* visit(tableau: SidedTableau): Recursion<SidedTableau> {
    const repeated = repetitionIn(tableau, branch);
    if (repeated) return yield visit(repeated);
    const { side } = tableau;
    const inner = tableau.children.find((node) => offends(node, options) && !closedLeaf(node, side, branch));
    if (inner?.below) {
      grow(1);
      const needed = complement(inner.literal);
      const outer = waiting.get(needed);
      waiting.set(needed, withLeaf(tableau, inner));
      const result = yield visit(inner.below);
      waiting.set(needed, outer);
      return result;
    }
    const open = tableau.children.map((node) => ({ ...node, below: node.below ?? waiting.get(node.literal) }));
    const needless = repetitionIn({ ...tableau, children: open }, branch);
    if (needless) return yield visit(needless);
    grow(open.length);
    const children: SidedNode[] = [];
    for (const node of open) {
      const leaf = closedLeaf(node, side, branch);
      if (leaf || !node.below) {
        children.push(leaf ?? node);
        continue;
      }
      branch.enter(node.literal, side);
      children.push({ literal: node.literal, below: yield visit(node.below) });
      branch.leave(node.literal, side);
    }
    return { ...tableau, children };
  }

  // On a regular tableau, a clause that waits is never hidden by another that waits for the same literal.
  return recurse(visit(prune(root, true, growthMeter('leaf-only', root, options))));
}

/** The tableau after each round of the paper's procedure, for an eager and regular tree without shared parts. */
export function* leafOnlyRounds(root: SidedTableau, options: LeafOnlyOptions): Generator<SidedTableau, void> {
  const bounds = { ...options, maxNodes: nodeBudget(root, options) };
  let tableau = root;
  for (let found = firstOffender(tableau, options); found; found = firstOffender(tableau, options)) {
    const { parent, node } = found;
    const [needed, moved] = [complement(node.literal), withLeaf(parent, node)];
    const turned = mapTableau<SidedTableau, SidedTableau>(node.below as SidedTableau, (part, children) => ({
      ...part,
      children: children.map((child) => (child.literal === needed ? { literal: needed, below: moved } : child)),
    }));
    const whole = mapTableau<SidedTableau, SidedTableau>(tableau, (part, children) =>
      part === parent ? turned : { ...part, children },
    );
    tableau = prune(whole, true, growthMeter('leaf-only', whole, bounds));
    yield tableau;
  }
}

function withLeaf(tableau: SidedTableau, { literal }: SidedNode): SidedTableau {
  return { ...tableau, children: tableau.children.map((node) => (node.literal === literal ? { literal } : node)) };
}

/** The first inner node in pre-order that should be a leaf. */
function firstOffender(
  root: SidedTableau,
  options: LeafOnlyOptions,
): { parent: SidedTableau; node: SidedNode } | undefined {
  const childrenOf = (parent: SidedTableau): { parent: SidedTableau; node: SidedNode }[] =>
    parent.children.map((node) => ({ parent, node })).reverse();
  const pending = childrenOf(root);
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (offends(next.node, options)) return next;
    if (next.node.below) for (const child of childrenOf(next.node.below)) pending.push(child);
  }
  return undefined;
}

import { type Tableau, type TableauNode, walk } from './tableau.ts';

/** Rebuilds a tableau from the leaves up, each shared part once. `rebuild` gets a part, and its nodes with the new parts below them. */
export function mapTableau<From extends Tableau, To extends Tableau>(
  root: From,
  rebuild: (tableau: From, children: To['children'][number][]) => To,
): To {
  const { order, shared } = walk(root);
  const rebuilt = new Map<Tableau, To>();
  // A part that is not shared waits here for the one above it, which spares it a place in the map.
  const waiting: To[] = [];
  for (const tableau of order) {
    const nodes: TableauNode[] = tableau.children.slice();
    for (let at = nodes.length - 1; at >= 0; at--) {
      const { literal, below } = nodes[at];
      if (below) nodes[at] = { literal, below: rebuilt.get(below) ?? waiting.pop() };
    }
    const made = rebuild(tableau as From, nodes);
    if (shared.has(tableau)) rebuilt.set(tableau, made);
    else waiting.push(made);
  }
  return rebuilt.get(root) as To;
}

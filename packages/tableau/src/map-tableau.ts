import { subtableaux, type Tableau, type TableauNode } from './tableau.ts';

/** Rebuilds a tableau from the leaves up, each shared part once. `rebuild` gets a part, and its nodes with the new parts below them. */
export function mapTableau<From extends Tableau, To extends Tableau>(
  root: From,
  rebuild: (tableau: From, children: To['children'][number][]) => To,
): To {
  const rebuilt = new Map<Tableau, To>();
  const withPart = (node: TableauNode): TableauNode =>
    node.below ? { literal: node.literal, below: rebuilt.get(node.below) } : node;
  for (const tableau of subtableaux(root)) rebuilt.set(tableau, rebuild(tableau, tableau.children.map(withPart)));
  return rebuilt.get(root) as To;
}

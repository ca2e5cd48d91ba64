import { fold } from '@craigtab/syntax';
import { type Tableau, tableauxBelow } from './tableau.ts';

/** Rebuilds a tableau from the leaves up, each shared part once. `rebuild` gets a part, and its nodes with the new parts below them. */
export function mapTableau<From extends Tableau, To extends Tableau>(
  root: From,
  rebuild: (tableau: From, children: To['children'][number][]) => To,
): To {
  return fold<From, To>(root, tableauxBelow, (tableau, rebuilt) => {
    let next = 0;
    return rebuild(
      tableau,
      tableau.children.map((node) => (node.below ? { literal: node.literal, below: rebuilt[next++] } : node)),
    );
  });
}

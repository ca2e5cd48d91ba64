import { isLeafOnly } from '@craigtab/convert';
import { aipol, ipol, type PartialInterpolants } from '@craigtab/extract';
import type { Formula } from '@craigtab/syntax';
import { type Clause, type SidedTableau, subtableaux, tableauxBelow } from '@craigtab/tableau';

/** The values of `aipol` if the tableau is a positive hyper tree for relativized clauses, and otherwise those of `ipol`. */
export function partialInterpolants(root: SidedTableau, clauses: readonly Clause[]): PartialInterpolants {
  const parts = subtableaux(root);
  const isTree = parts.flatMap(tableauxBelow).length === parts.length - 1;
  const isRelativized = parts.every(({ clause }) => clause !== 'cut' && clause.origin.kind === 'relativized');
  if (isTree && isRelativized && isLeafOnly(root)) {
    const values = new Map<SidedTableau, Formula>();
    aipol(root, clauses, { values });
    return { below: (tableau) => values.get(tableau) };
  }
  const value = ipol(root);
  return { below: (tableau) => value(tableau), leaf: (node, side) => value({ ...root, side }, node) };
}

import { type SidedTableau, subtableaux } from '@craigtab/tableau';

/** Throws unless the tableau has no cut, and its leaves are just its negative literals (the paper's `def-phyper`). */
export function requirePositiveHyper(root: SidedTableau): void {
  for (const { clause, children } of subtableaux(root)) {
    if (clause === 'cut' || children.some(({ literal, below }) => (literal.kind === 'not') === Boolean(below)))
      throw new Error('The converted tableau is no positive hyper tableau.');
  }
}

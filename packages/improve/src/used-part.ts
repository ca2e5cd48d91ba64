import type { Entailment, Statement } from '@craigtab/syntax';
import { type SidedTableau, subtableaux } from '@craigtab/tableau';

/** The statements that a tableau's clauses come from, and any that have the same names. They are contradictory too. */
export function usedPart(tableau: SidedTableau, { left, right, background }: Entailment): Entailment {
  const names = new Set(
    subtableaux(tableau).map(({ clause }) => clause !== 'cut' && 'name' in clause.origin && clause.origin.name),
  );
  const used = (statements: readonly Statement[]): Statement[] => statements.filter(({ name }) => names.has(name));
  return { left: used(left), right: used(right), background: used(background) };
}

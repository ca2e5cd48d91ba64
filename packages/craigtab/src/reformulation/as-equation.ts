import { Spelling, solvedFor } from '@craigtab/arithmetic';
import { equals, type Formula, forall, freeVariables } from '@craigtab/syntax';

/** For the graph of a function: ∀x̄ y (f(x̄) = y ↔ y = t) is ∀x̄ f(x̄) = t. */
export function asEquation(graph: Formula, definiens: Formula): Formula | undefined {
  if (graph.kind !== 'atom' || definiens.kind !== 'atom') return undefined;
  if (graph.symbol.origin !== 'equality' || definiens.symbol.origin !== 'equality') return undefined;
  const [application, value] = graph.args;
  const term = solvedFor(value, definiens, new Spelling());
  return term && forall(freeVariables(application), equals(application, term));
}

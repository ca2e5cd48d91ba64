import type { Metered } from '@craigtab/prover-kit';
import { FALSITY } from '@craigtab/prover-kit';
import type { GroundSolver } from '../ground/ground-solver.ts';

/**
 * The atoms of enough true literals to satisfy all instances, with their subterms and the `given` terms or `allTerms`, sorted by
 * generation. The values of other atoms are accidents of the search, and should cause no instances.
 */
export function* relevantNodes(
  solver: GroundSolver,
  given: readonly number[],
  generations: readonly number[],
  allTerms: boolean,
): Metered<number[]> {
  const { graph, nodeOfVariable, variableOfNode } = solver;
  const { items, length } = solver.codes;
  const { values } = solver.engine.trail;
  const relevant = new Uint8Array(graph.roots.length);
  // The first pass takes the literals that leave no choice.
  for (const most of [1, Infinity]) {
    for (let start = 0, count = 0; start < length; start += items[start] + 1) {
      let [choices, best] = [0, 0];
      for (let at = start + 1; at <= start + items[start] && !relevant[best]; at++) {
        if (values[items[at]] <= 0) continue;
        const node = nodeOfVariable[items[at] >> 1];
        if (choices++ === 0 || relevant[node] || generations[node] < generations[best]) best = node;
      }
      if (choices <= most) relevant[best] = 1;
      if (++count % 4096 === 0) yield 4096 * 8;
    }
  }
  for (let node = FALSITY + 1; allTerms && node < relevant.length; node++)
    if (!variableOfNode[node]) relevant[node] = 1;
  for (const node of given) relevant[node] = 1;
  for (let node = relevant.length - 1; node > 0; node--) {
    if (relevant[node]) for (const arg of graph.args[node]) relevant[arg] = 1;
  }
  const byGeneration: number[][] = [];
  for (let node = 0; node < relevant.length; node++) {
    if (!relevant[node]) continue;
    byGeneration[generations[node]] ??= [];
    byGeneration[generations[node]].push(node);
  }
  yield 6 * relevant.length;
  return byGeneration.flat();
}

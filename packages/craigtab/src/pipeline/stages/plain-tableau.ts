/** For a small proof, a tableau as the paper would draw it: a tree of input instances, without cuts and shared parts. */
import { complement, type Literal } from '@craigtab/syntax';
import {
  type Instance,
  instancesOf,
  type SidedTableau,
  subtableaux,
  type Tableau,
  type TableauNode,
  tableauxBelow,
} from '@craigtab/tableau';

const MOST_CLAUSES = 16;
/** The plain tableau may have this many more clauses than the given one. */
const MOST_GROWTH = 4;
const MOST_STEPS = 3000;

/** Nothing if the tableau is plain as it is, is not small, or has no plain form of about its size. */
export function plainTableau(root: SidedTableau): Tableau | undefined {
  const parts = subtableaux(root);
  const clauses = parts.filter(({ clause }) => clause !== 'cut').length;
  if (clauses > MOST_CLAUSES || parts.flatMap(tableauxBelow).length === clauses - 1) return undefined;
  const instances = instancesOf(root).sort((a, b) => Number(b.clause.goal) - Number(a.clause.goal));
  let steps = MOST_STEPS;

  /** The smallest tableau of at most so many clauses that starts with one of these, by the connection method. */
  const closed = (
    starts: readonly Instance[],
    branch: readonly Literal[],
    most: number,
  ): [Tableau, number] | undefined => {
    let best: [Tableau, number] | undefined;
    for (const { clause, literals } of starts) {
      const room = best ? best[1] - 1 : most;
      if (room < 1 || --steps < 0 || literals.some((literal) => branch.includes(literal))) continue;
      const children: TableauNode[] = [];
      let size = 1;
      for (const literal of literals) {
        const isLeaf = branch.includes(complement(literal));
        const connected = instances.filter((each) => each.literals.includes(complement(literal)));
        const below = isLeaf ? undefined : closed(connected, [...branch, literal], room - size);
        if (!isLeaf && !below) break;
        children.push({ literal, below: below?.[0] });
        size += below?.[1] ?? 0;
      }
      if (children.length === literals.length) best = [{ clause, side: clause.side, children }, size];
    }
    return best;
  };
  return closed(instances, [], clauses + MOST_GROWTH)?.[0];
}

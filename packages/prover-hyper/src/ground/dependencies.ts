/** Dependency analysis: which facts a closed branch needs, and the steps from those facts to its closure. */
import type { Node } from '../ground-bank.ts';
import type { Meter } from '../meter.ts';
import type { Branch } from './branch.ts';
import {
  atomIn,
  type Constraint,
  type GroundLiteral,
  isPositive,
  negative,
  opposite,
  type Refutation,
} from './instance.ts';

/** A nogood, and the clauses that it rests on. */
export interface Analysis {
  /** Latest first. Only the first is of its level. Facts of level 0 are left out, since every branch has them. */
  readonly literals: GroundLiteral[];
  readonly source: Refutation;
  readonly used: readonly Constraint[];
}

/** Goes back from a clause that the branch refutes, until one fact alone stands for the last level that matters. */
export function analyze(branch: Branch, conflict: Constraint, meter: Meter): Analysis {
  const needed = new Set<Node>();
  const neededAt = new Int32Array(branch.level + 1);
  const used: Constraint[] = [];
  const use = (constraint: Constraint, except?: GroundLiteral): void => {
    used.push(constraint);
    meter.steps += constraint.literals.length;
    for (const literal of constraint.literals) {
      if (literal === except || branch.levelOf(literal) === 0 || needed.has(atomIn(literal))) continue;
      needed.add(atomIn(literal));
      neededAt[branch.levelOf(literal)]++;
    }
  };

  const literals: GroundLiteral[] = [];
  let source = branch.refutationBy(conflict);
  use(conflict);
  let at = branch.literals.length;
  while (needed.size > 0) {
    const level = branch.levelOf(branch.literals[--at]);
    if (neededAt[level] === 0) at = branch.cases[level - 1];
    const literal = branch.literals[at];
    meter.steps++;
    if (!needed.delete(atomIn(literal))) continue;
    const isLast = --neededAt[level] === 0;
    const reason = branch.reasons[atomIn(literal)] as Constraint;
    if (isPositive(literal) && (isLast || literals.length > 0)) {
      literals.push(opposite(literal));
      if (at === branch.cases[level - 1]) used.push(reason);
      continue;
    }
    if (isPositive(literal)) source = branch.refutationBy(reason, literal, source);
    use(reason, literal);
  }
  return { literals, source, used };
}

/** Puts the steps to the facts that a refutation needs above it. The branch must be at level 0. */
export function rooted(branch: Branch, refutation: Refutation): Refutation {
  const needed = new Set<GroundLiteral>();
  const seen = new Set<Refutation>();
  const collect = (start: Refutation): void => {
    const pending = [start];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (seen.has(next)) continue;
      seen.add(next);
      for (const literal of next.instance.literals) if (!isPositive(literal)) needed.add(literal);
      for (const below of next.below) if (below) pending.push(below);
    }
  };
  let root = refutation;
  collect(root);
  for (const literal of branch.literals.toReversed()) {
    if (!isPositive(literal) || !needed.has(negative(atomIn(literal)))) continue;
    root = branch.refutationBy(branch.reasons[atomIn(literal)] as Constraint, literal, root);
    collect(root);
  }
  return root;
}

import { selectStatements } from '@craigtab/clausify';
import type { Entailment } from '@craigtab/syntax';

/** From this many statements on, just loading a problem takes each prover seconds. */
const MANY_STATEMENTS = 5000;
/** A saved tableau without a record of its clausification may be for the clauses of any of these, so each has to stay. */
const SELECTIONS = [
  { tolerance: 1.2, depth: 2 },
  { tolerance: 1.5, depth: 4 },
  { tolerance: 2, depth: 8 },
];

export function isLarge({ left, right, background }: Entailment): boolean {
  return left.length + right.length + background.length >= MANY_STATEMENTS;
}

/** Small parts of a large theory that may be enough for its goal, each as the positions of its statements. */
export function relevantParts(entailment: Entailment): number[][] {
  const all = [...entailment.left, ...entailment.background, ...entailment.right];
  const parts = selectStatements(entailment, SELECTIONS)
    .filter((part) => !isLarge(part))
    .map(({ left, background, right }) => new Set([...left, ...background, ...right]))
    .map((chosen) => all.flatMap((statement, at) => (chosen.has(statement) ? [at] : [])));
  return [...new Map(parts.map((part) => [part.length, part])).values()];
}

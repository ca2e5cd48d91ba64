import { selectStatements } from '@craigtab/clausify';
import { type Entailment, formulasOf } from '@craigtab/syntax';

/** From this many statements on, just loading a problem takes each prover seconds. */
const MANY_STATEMENTS = 5000;
/** A saved tableau may be for the clauses of any of these, so each has to stay. */
const SELECTIONS = [
  { tolerance: 1.2, depth: 2 },
  { tolerance: 1.5, depth: 4 },
  { tolerance: 2, depth: 8 },
];

export function isLarge({ left, right, background }: Entailment): boolean {
  return left.length + right.length + background.length >= MANY_STATEMENTS;
}

/** Small parts of a large theory that may be enough for its goal. An interpolant for a part is one for the whole. */
export function relevantParts(entailment: Entailment): Entailment[] {
  const parts = selectStatements(entailment, SELECTIONS).filter((part) => !isLarge(part));
  return [...new Map(parts.map((part) => [formulasOf(part).length, part])).values()];
}

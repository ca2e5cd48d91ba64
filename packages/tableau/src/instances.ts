import type { Literal } from '@craigtab/syntax';
import type { Clause } from './clause.ts';
import { type SidedTableau, walk } from './tableau.ts';

/** An instance of an input clause, with the literals in the clause's order. */
export interface Instance {
  readonly clause: Clause;
  readonly literals: readonly Literal[];
}

const known = new WeakMap<SidedTableau, readonly Instance[]>();

/** The distinct clauses of a tableau, without its cuts. Those of a closed tableau are unsatisfiable together. */
export function instancesOf(tableau: SidedTableau): Instance[] {
  if (!known.has(tableau)) known.set(tableau, distinctInstances(walk(tableau).order as SidedTableau[]));
  return [...(known.get(tableau) as Instance[])];
}

function distinctInstances(parts: readonly SidedTableau[]): Instance[] {
  const byHash = new Map<number, SidedTableau>();
  const instances: Instance[] = [];
  for (const part of parts) {
    const { clause, children } = part;
    if (clause === 'cut') continue;
    let hash = 1;
    for (const { literal } of children) hash = Math.imul(hash + literal.id, 0x2c1b3c6d) >>> 2;
    let other = byHash.get(hash);
    while (other && !areAlike(part, other)) other = byHash.get(++hash);
    if (other) continue;
    byHash.set(hash, part);
    instances.push({ clause, literals: children.map(({ literal }) => literal) });
  }
  return instances;
}

const areAlike = ({ side, children }: SidedTableau, other: SidedTableau): boolean =>
  side === other.side &&
  children.length === other.children.length &&
  children.every(({ literal }, at) => literal === other.children[at].literal);

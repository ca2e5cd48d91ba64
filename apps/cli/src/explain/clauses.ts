import { type Formula, or, writeFormula } from '@craigtab/syntax';
import type { Clause, ClauseOrigin } from '@craigtab/tableau';

const MARKS = { left: 'L', right: 'R' } as const;

function describeOrigin(origin: ClauseOrigin): string {
  if (origin.kind === 'equality') return origin.axiom;
  if (origin.kind === 'distinct') return 'distinct objects';
  if (origin.kind === 'lemma') return origin.rule;
  const name = origin.name.replace(/\p{Cc}/gu, ' ');
  return origin.kind === 'relativized' ? `${name}, form ${origin.form}` : name;
}

const WIDEST_ALIGNED = 60;

/** A line for each clause: its side, its literals and where it comes from. */
export function describeClauses(clauses: readonly Clause[], shown = (formula: Formula): Formula => formula): string {
  const texts = clauses.map(({ literals }) => writeFormula(shown(or(literals))));
  const width = texts.reduce((most, { length }) => (length <= WIDEST_ALIGNED ? Math.max(most, length) : most), 0);
  return clauses
    .map(({ side, origin }, at) => `${MARKS[side]}  ${texts[at].padEnd(width)}  % ${describeOrigin(origin)}`)
    .join('\n');
}

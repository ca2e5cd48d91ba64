import { withPaperNames, writeUnicode } from '@craigtab/draw';
import { or, writeTerm } from '@craigtab/syntax';
import type { Interpolated } from 'craigtab';
import type { Outcome } from '../outcome.ts';

const MOST_LINES = 500;
const LARGEST_TERM = 400;

/** The clauses and the lifted terms, as the trace has them. */
export function detailsOf({ clauses, trace: { lifted } }: Interpolated): Outcome['details'] {
  const renamed = withPaperNames(clauses);
  const listing = <Item>(
    name: string,
    items: readonly Item[],
    line: (item: Item) => string,
  ): { name: string; text: string } => ({
    name: `${name} (${items.length})`,
    text: [...items.slice(0, MOST_LINES).map(line), ...(items.length > MOST_LINES ? ['…'] : [])].join('\n'),
  });
  return [
    listing(
      'Clauses',
      clauses.filter(({ origin }) => 'name' in origin),
      ({ side, literals, origin }) =>
        `${side === 'left' ? 'F ' : '¬G'}  ${'name' in origin ? origin.name : ''}:  ${writeUnicode(renamed(or(literals)))}`,
    ),
    listing(
      'Lifted terms',
      lifted,
      ({ quantifier, variable, term }) =>
        `${quantifier === 'forall' ? '∀' : '∃'}${variable.name} for ${term.size > LARGEST_TERM ? `(${term.size} symbols)` : writeTerm(term)}`,
    ),
  ].filter(({ text }) => text);
}

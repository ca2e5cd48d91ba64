import { type Formula, LimitError, or, writeFormula } from '@craigtab/syntax';
import type { TableauError } from './tableau-error.ts';

const LONGEST_QUOTE = 200;

/** What is wrong with a tableau, with the clause or the literal at fault. */
export function describeTableauError({ fault, at, leaf }: TableauError): string {
  const clause = quote(or(at.children.map(({ literal }) => literal)));
  if (fault === 'open' && leaf)
    return `The leaf ${quote(leaf)} of the clause ${clause} has no complement on its branch.`;
  if (typeof at.clause === 'object' && at.clause.origin.kind === 'lemma')
    return `The lemma ${clause} does not follow by the rule that it names.`;
  return `The clause ${clause} is no instance of an input clause${at.side ? ` of the ${at.side} side` : ''}.`;
}

function quote(formula: Formula): string {
  try {
    const text = writeFormula(formula);
    return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
  } catch (error) {
    if (error instanceof LimitError) return '(too large to print)';
    throw error;
  }
}

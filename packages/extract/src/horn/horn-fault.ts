import { type Formula, fold, subformulasOf } from '@craigtab/syntax';

/** The number of positive literals that a formula has as a clause, and as a negated clause; infinite if it is none. */
interface Counts {
  readonly asserted: number;
  readonly denied: number;
}

const NO_CLAUSE = Number.POSITIVE_INFINITY;

/**
 * Why a sentence is not Horn in form, or nothing if it is: clauses with at most one positive literal, under
 * conjunctions and quantifiers. A clause may be written as an implication or as a negated conjunction.
 */
export function hornFault(sentence: Formula): string | undefined {
  const memo = new Map<Formula, Counts>();
  const parts = new Set([sentence]);
  for (const part of parts) {
    if (part.kind === 'and' || 'variables' in part) {
      for (const inner of subformulasOf(part)) parts.add(inner);
      continue;
    }
    const { asserted } = fold(part, subformulasOf, countsOf, memo);
    if (asserted === NO_CLAUSE) return 'it is not Horn: it is no conjunction of clauses under quantifiers';
    if (asserted > 1) return 'it is not Horn: a clause has more than one positive literal';
  }
  return undefined;
}

function countsOf({ kind }: Formula, parts: Counts[]): Counts {
  const sum = (count: keyof Counts): number => parts.reduce((total, part) => total + part[count], 0);
  const asConjunction = parts.length === 0 ? 0 : NO_CLAUSE;
  switch (kind) {
    case 'atom':
      return { asserted: 1, denied: 0 };
    case 'not':
      return { asserted: parts[0].denied, denied: parts[0].asserted };
    case 'or':
      return { asserted: sum('asserted'), denied: asConjunction };
    case 'and':
      return { asserted: asConjunction, denied: sum('denied') };
    case 'implies':
      return { asserted: parts[0].denied + parts[1].asserted, denied: NO_CLAUSE };
    default:
      return { asserted: NO_CLAUSE, denied: NO_CLAUSE };
  }
}

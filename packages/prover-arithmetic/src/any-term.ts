import { compound, functionSymbol, type Sort, type Term } from '@craigtab/syntax';

/** The grounding constant, for a sort that has no term yet. */
export const anyTerm = (sort: Sort): Term => compound(functionSymbol('$k', 0, sort, 'grounding'));

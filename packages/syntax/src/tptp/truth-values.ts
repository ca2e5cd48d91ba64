/** Where tff passes a formula as an argument, that is a term of this sort, which is written `$o` again. */
import { functionSymbol, type Sort } from '../logic/functor.ts';
import { type Compound, compound } from '../logic/term.ts';

export const TPTP_TRUTH: Sort = '\\$o';

export const tptpTruth = (value: boolean): Compound => compound(functionSymbol(`$${value}`, 0, TPTP_TRUTH, 'distinct'));

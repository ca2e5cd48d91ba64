import { type ClausifyOptions, clausify, clausifyHorn, clausifyRelativized } from '@craigtab/clausify';
import { accessFault, extractAccess, extractCraig, extractHorn, hornFault, vocabularyFault } from '@craigtab/extract';
import { type Entailment, type Formula, sharedVocabulary } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';

/** The kinds of interpolant. */
export type KindName = 'craig' | 'horn' | 'access';

interface Kind {
  /** The clauses to refute. Input that does not suit the kind is an `InputError`. */
  clausify(entailment: Entailment, options: ClausifyOptions): readonly Clause[];
  readonly extract: typeof extractCraig;
  /** The first condition on the form of an interpolant that the formula does not meet. */
  formFault?(formula: Formula, entailment: Entailment): string | undefined;
}

export const KINDS: Readonly<Record<KindName, Kind>> = {
  craig: { clausify, extract: extractCraig },
  horn: { clausify: clausifyHorn, extract: extractHorn, formFault: hornFault },
  access: { clausify: clausifyRelativized, extract: extractAccess, formFault: accessFault },
};

/** The first syntactic condition on an interpolant of the kind that the formula does not meet. */
export function faultOf(formula: Formula, kind: KindName, entailment: Entailment): string | undefined {
  return KINDS[kind].formFault?.(formula, entailment) ?? vocabularyFault(formula, sharedVocabulary(entailment));
}

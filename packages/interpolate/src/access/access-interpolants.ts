/**
 * An access interpolant of relativized sentences F and G (the paper's `def-ai`) is a relativized Craig-Lyndon
 * interpolant whose existential binding patterns are covered by those of G, and its universal ones by those of F.
 */
import { type ConversionOptions, positiveHyper } from '@craigtab/convert';
import {
  FALSE,
  type Formula,
  fold,
  forall,
  implies,
  quantificationOf,
  subformulasOf,
  withParts,
} from '@craigtab/syntax';
import type { SidedTableau } from '@craigtab/tableau';
import type { ClausalProblem } from '../craig/craig-interpolant.ts';
import { droppingParts, type Form, type Prover } from '../drop-parts.ts';
import { readableVariables } from '../readable-variables.ts';
import { usedPart } from '../used-part.ts';
import { aipol } from './aipol.ts';
import { simplifyRelativized } from './simplify-relativized.ts';

/**
 * Access interpolants from any closed ground tableau for clauses of the eight forms. With a prover, smaller
 * ones follow the first, and `undefined` marks the end of a turn.
 */
export function accessInterpolants(
  tableau: SidedTableau,
  { entailment, clauses }: ClausalProblem,
  options: ConversionOptions & { readonly proves?: Prover } = {},
): Generator<Formula | undefined, void> {
  const { checkpoint, proves } = options;
  const form: Form = {
    relativized: true,
    simplified: (sentence) => simplifyRelativized(sentence, checkpoint),
    written: (sentence) => withImplications(readableVariables(sentence)),
  };
  // Contiguity serves the proof of correctness. Moving a clause of form 7 or 8 changes nothing that is extracted.
  const extracted = aipol(positiveHyper(tableau, options), clauses, { checkpoint });
  return droppingParts(form.simplified(extracted), form, proves && { proves, sides: usedPart(tableau, entailment) });
}

/** Writes each ∀v̄ (¬R ∨ A) as ∀v̄ (R → A). */
function withImplications(sentence: Formula): Formula {
  return fold<Formula, Formula>(sentence, subformulasOf, (formula, parts) => {
    if (formula.kind === 'atom') return formula;
    const rebuilt = withParts(formula, parts);
    const access = rebuilt.kind === 'forall' ? quantificationOf(rebuilt) : undefined;
    return access && access.body !== FALSE
      ? forall(access.variables, implies(access.relativizer, access.body))
      : rebuilt;
  });
}

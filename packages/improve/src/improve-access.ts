/** The steps for an access interpolant. Each keeps it relativized, and adds no binding pattern. */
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
import { readableVariables } from './formulas/readable-variables.ts';
import { simplifyRelativized } from './formulas/simplify-relativized.ts';
import { type Improvements, named, type Proof, type SmallOptions } from './improvement.ts';
import { droppingParts, type Form } from './steps/drop-parts.ts';
import { usedPart } from './used-part.ts';

/** `extracted` is the value of `aipol`. */
export function* improveAccess(
  extracted: Formula,
  proof: Proof,
  { checkpoint, proves }: Omit<SmallOptions, 'createSolver'>,
): Improvements {
  const form: Form = {
    relativized: true,
    simplified: (sentence) => simplifyRelativized(sentence, checkpoint),
    written: (sentence) => withImplications(readableVariables(sentence)),
  };
  const first = form.simplified(extracted);
  yield { step: 'simplify', formula: form.written(first) };
  if (proves)
    yield* named(
      'drop parts',
      droppingParts(first, form, { proves, sides: usedPart(proof.tableau, proof.entailment) }),
    );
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

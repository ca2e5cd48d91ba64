import { type ClausalProblem, type CraigOptions, type LiftedTerm, lift, ownerAmong } from '@craigtab/extract';
import { type Formula, sharedVocabulary } from '@craigtab/syntax';
import { miniscope } from '../formulas/miniscope.ts';
import { simplify } from '../formulas/simplify.ts';

/** An interpolant, and the stages that it came from. */
export interface CraigInterpolant {
  readonly formula: Formula;
  /** The simplified value of `ipol` at the root. */
  readonly groundInterpolant: Formula;
  /** The terms that became variables, in the order of their prefix before miniscoping. */
  readonly lifted: readonly LiftedTerm[];
}

/** Simplifies a ground interpolant, lifts it, and moves the quantifiers inwards. It takes near-linear time. */
export function simplified(
  ground: Formula,
  { entailment, clauses }: ClausalProblem,
  { constantSide, checkpoint }: CraigOptions,
): CraigInterpolant {
  const groundInterpolant = simplify(ground, checkpoint);
  const owner = ownerAmong(clauses, sharedVocabulary(entailment), constantSide);
  const { matrix, lifted } = lift(groundInterpolant, owner, { checkpoint });
  return { formula: miniscope(lifted, matrix, checkpoint), groundInterpolant, lifted };
}

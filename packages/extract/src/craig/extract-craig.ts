/** Craig-Lyndon interpolation (the paper's `proc-cti-fol`): extract a ground interpolant, and lift it. */
import { type Formula, sharedVocabulary } from '@craigtab/syntax';
import type { SidedTableau } from '@craigtab/tableau';
import type { ClausalProblem, CraigOptions, Extraction, PartialInterpolants } from '../extraction.ts';
import { ipol } from './ipol.ts';
import { lift, ownerAmong, underPrefix } from './lift.ts';

/** The interpolant of a checked ground tableau. */
export function extractCraig(tableau: SidedTableau, problem: ClausalProblem, options: CraigOptions): Extraction {
  const value = ipol(tableau, options.checkpoint);
  const values: PartialInterpolants = {
    below: (part) => value(part),
    leaf: (node, side) => value({ ...tableau, side }, node),
  };
  return { ...liftedFrom(value(), problem, options), values };
}

export function liftedFrom(groundInterpolant: Formula, problem: ClausalProblem, options: CraigOptions): Extraction {
  const owner = ownerAmong(problem.clauses, sharedVocabulary(problem.entailment), options.constantSide);
  const { matrix, lifted } = lift(groundInterpolant, owner, { checkpoint: options.checkpoint });
  return { formula: underPrefix(lifted, matrix), groundInterpolant, lifted };
}

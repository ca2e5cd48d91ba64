/** Conversion, extraction and the steps that make a result small, joined for callers who have a tableau. */
import { type ConversionOptions, positiveHyper } from '@craigtab/convert';
import { aipol, type ClausalProblem, type CraigOptions, extractHorn, ipol } from '@craigtab/extract';
import {
  type CraigInterpolant,
  type Improvements,
  improveAccess,
  improveCraig,
  improveHorn,
  type Prover,
  type SmallOptions,
  simplified,
} from '@craigtab/improve';
import type { Formula } from '@craigtab/syntax';
import type { SidedTableau } from '@craigtab/tableau';

type Interpolants = Generator<Formula | undefined, void>;

/** The interpolant of a ground tableau that `checkTableau` has passed. */
export function craigInterpolant(
  tableau: SidedTableau,
  problem: ClausalProblem,
  options: CraigOptions = {},
): CraigInterpolant {
  return simplified(ipol(tableau, options.checkpoint)(), problem, options);
}

/**
 * Interpolants from a ground tableau that `checkTableau` has passed against `clausify(entailment)`. Each is smaller
 * than the one before, or as small with fewer quantified variables, but see `prefer`. `undefined` ends a turn.
 */
export function* smallInterpolants(
  tableau: SidedTableau,
  problem: ClausalProblem,
  options: SmallOptions,
): Interpolants {
  yield* unnamed(improveCraig(ipol(tableau, options.checkpoint)(), proofOf(tableau, problem), options));
}

/**
 * Horn interpolants from any closed ground tableau whose left clauses are Horn. With a prover, smaller ones follow the
 * first, and `undefined` marks the end of a turn.
 */
export function hornInterpolants(
  tableau: SidedTableau,
  problem: ClausalProblem,
  options: CraigOptions & ConversionOptions & { readonly proves?: Prover } = {},
): Interpolants {
  const { groundInterpolant, formula } = extractHorn(positiveHyper(tableau, options), problem, options);
  return unnamed(improveHorn(groundInterpolant ?? formula, proofOf(tableau, problem), options));
}

/**
 * Access interpolants from any closed ground tableau for clauses of the eight forms. With a prover, smaller
 * ones follow the first, and `undefined` marks the end of a turn.
 */
export function accessInterpolants(
  tableau: SidedTableau,
  problem: ClausalProblem,
  options: ConversionOptions & { readonly proves?: Prover } = {},
): Interpolants {
  const extracted = aipol(positiveHyper(tableau, options), problem.clauses, options);
  return unnamed(improveAccess(extracted, proofOf(tableau, problem), options));
}

function proofOf(
  tableau: SidedTableau,
  { entailment, clauses }: ClausalProblem,
): ClausalProblem & { tableau: SidedTableau } {
  return { entailment, clauses, tableau };
}

function* unnamed(improvements: Improvements): Interpolants {
  for (const improvement of improvements) yield improvement?.formula;
}

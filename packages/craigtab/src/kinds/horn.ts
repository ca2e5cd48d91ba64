import { clausify, clausifyHorn } from '@craigtab/clausify';
import { hornFault, hornInterpolants, vocabularyFault } from '@craigtab/interpolate';
import { saturation } from '@craigtab/prover-saturation';
import { sharedVocabulary } from '@craigtab/syntax';
import { briefProver } from './brief-prover.ts';
import type { Kind } from './kind.ts';

export const horn: Kind = {
  clausify: clausifyHorn,
  interpolants(tableau, problem, { constantSide, effort }, checkpoint) {
    const proves = briefProver(clausify, saturation(), effort);
    return hornInterpolants(tableau, problem, { constantSide, checkpoint, proves });
  },
  fault: (formula, entailment) => hornFault(formula) ?? vocabularyFault(formula, sharedVocabulary(entailment)),
};

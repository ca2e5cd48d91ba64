import { clausifyRelativized } from '@craigtab/clausify';
import { accessFault, accessInterpolants, vocabularyFault } from '@craigtab/interpolate';
import { chase } from '@craigtab/prover-chase';
import { sharedVocabulary } from '@craigtab/syntax';
import { briefProver } from './brief-prover.ts';
import type { Kind } from './kind.ts';

export const access: Kind = {
  clausify: clausifyRelativized,
  interpolants(tableau, problem, { effort }, checkpoint) {
    const proves = briefProver(clausifyRelativized, chase({ comparingTurns: 0 }), effort);
    return accessInterpolants(tableau, problem, { checkpoint, proves });
  },
  fault: (formula, entailment) =>
    accessFault(formula, entailment) ?? vocabularyFault(formula, sharedVocabulary(entailment)),
};

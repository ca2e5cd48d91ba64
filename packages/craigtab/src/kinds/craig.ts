import { clausify } from '@craigtab/clausify';
import { smallInterpolants, vocabularyFault } from '@craigtab/interpolate';
import { createSolver } from '@craigtab/prover-sat';
import { saturation } from '@craigtab/prover-saturation';
import { sharedVocabulary } from '@craigtab/syntax';
import { briefProver } from './brief-prover.ts';
import type { Kind } from './kind.ts';
import { quantifierFree } from './quantifier-free.ts';

const plain: Kind = {
  clausify,
  interpolants(tableau, problem, choices, checkpoint) {
    const proves = briefProver(clausify, saturation(), choices.effort);
    return smallInterpolants(tableau, problem, { ...choices, createSolver, proves, checkpoint });
  },
  fault: (formula, entailment) => vocabularyFault(formula, sharedVocabulary(entailment)),
};

export const craig: Kind = quantifierFree(plain);

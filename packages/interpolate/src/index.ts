export {
  accessFault,
  aipol,
  type ClausalProblem,
  type CraigOptions,
  hornFault,
  ipol,
  type LiftedTerm,
  type PartialInterpolants,
  vocabularyFault,
} from '@craigtab/extract';
export type { CraigInterpolant, Prover, SmallOptions } from '@craigtab/improve';
export { accessInterpolants, craigInterpolant, hornInterpolants, smallInterpolants } from './interpolants.ts';
export { partialInterpolants } from './partial-interpolants.ts';
export { splitEqualities } from './split-equalities.ts';

export { accessFault } from './access/access-fault.ts';
export { accessInterpolants } from './access/access-interpolants.ts';
export { aipol } from './access/aipol.ts';
export {
  type ClausalProblem,
  type CraigInterpolant,
  type CraigOptions,
  craigInterpolant,
} from './craig/craig-interpolant.ts';
export { ipol } from './craig/ipol.ts';
export type { LiftedTerm } from './craig/lift.ts';
export { vocabularyFault } from './craig/vocabulary-fault.ts';
export type { Prover } from './drop-parts.ts';
export { hornFault } from './horn/horn-fault.ts';
export { hornInterpolants } from './horn/horn-interpolants.ts';
export { type SmallOptions, smallInterpolants } from './minimize/small-interpolants.ts';

export { type PartialInterpolants, partialInterpolants } from './partial-interpolants.ts';
export { splitEqualities } from './split-equalities.ts';

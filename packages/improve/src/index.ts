export { miniscoped } from './formulas/miniscope.ts';
export { negationNormal, tidy, withImplications } from './formulas/tidy.ts';
export { improveAccess } from './improve-access.ts';
export { improveCraig } from './improve-craig.ts';
export { improveHorn } from './improve-horn.ts';
export type { Basis, Improvement, Improvements, SmallOptions } from './improvement.ts';
export type { Prover } from './steps/drop-parts.ts';
export { type CraigInterpolant, simplified } from './steps/simplified.ts';

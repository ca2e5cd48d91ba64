export { createSolver } from './create-solver.ts';
export { DERIVED, Derivations, LEMMA } from './derivations.ts';
export { Engine } from './engine.ts';
export { IntList, withRoom } from './int-list.ts';
export type { SatSolver } from './sat-solver.ts';
export type { Theory } from './theory.ts';
export { BY_THEORY, type Trail } from './trail.ts';

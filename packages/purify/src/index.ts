export { pureInstances } from './split-equalities.ts';
export { hasMixedAtom, splitLemmas } from './split-lemmas.ts';
export { type Refuter, withoutMixedEquations } from './without-mixed-equations.ts';

export { pureInstances } from './split-equalities.ts';
export { type Refuter, withoutMixedEquations } from './without-mixed-equations.ts';

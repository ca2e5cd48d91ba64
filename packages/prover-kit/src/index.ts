export { EGraph, EQUALS, FALSITY, OPAQUE, TRUTH } from './equality/e-graph.ts';
export { EqualityAxioms } from './equality/equality-axioms.ts';
export { CONGRUENT, CROSSED, REFLEXIVE } from './equality/proof-forest.ts';
export { SignatureTable } from './equality/signature-table.ts';
export { IntList, withRoom } from '@craigtab/sat-solver';
export { mix } from './mix.ts';
export { randomNumbers } from './random-numbers.ts';
export { SeenTableaux } from './seen-tableaux.ts';
export { SymbolNumbers } from './symbol-numbers.ts';

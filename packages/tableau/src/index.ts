export type { SatSolver } from '@craigtab/sat-solver';
export { assignSides, identifyClauses, type SideChoices } from './assign-sides.ts';
export type { Backend, BackendDefinition, BackendFactory, Budget, Search, SearchEnd, SearchEvent } from './backend.ts';
export { defineBackend } from './backend.ts';
export { Branch } from './branch.ts';
export { checkTableau } from './check.ts';
export { areGround, type Clause, type ClauseOrigin, opposite, renumbered, type Side, sentenceOf } from './clause.ts';
export { describeTableauError } from './describe-tableau-error.ts';
export { ground, groundingConstant } from './ground.ts';
export { type Instance, instancesOf } from './instances.ts';
export { type TableauJson, tableauFromJson, tableauToJson } from './json.ts';
export { mapTableau } from './map-tableau.ts';
export type { OptionSpec, OptionSpecs, OptionValues } from './options.ts';
export { runBackend } from './run-backend.ts';
export {
  type SidedNode,
  type SidedTableau,
  subtableaux,
  type Tableau,
  type TableauNode,
  tableauxBelow,
} from './tableau.ts';
export { TableauError } from './tableau-error.ts';

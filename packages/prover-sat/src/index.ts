export { createSolver } from '@craigtab/sat-solver';
export { finiteModels } from './finite-models.ts';
export { refuteInstances } from './refute-instances.ts';
export { sat } from './sat.ts';

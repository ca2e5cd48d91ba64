export type { Request, Script } from './script.ts';
export { Session } from './session.ts';
export type { Solver, Verdict } from './solver.ts';

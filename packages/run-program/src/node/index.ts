export { isInstalled } from './is-installed.ts';
export { type ProgramResult, runProgram } from './run-program.ts';

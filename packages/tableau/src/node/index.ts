export { isInstalled, type ProgramResult, runProgram } from '@craigtab/run-program/node';

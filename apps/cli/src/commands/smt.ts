import { readTextFile } from '@craigtab/syntax/node';
import type { Command } from 'commander';
import { smt } from 'craigtab';
import { effortFlag, type SearchFlags, withSearchFlags } from '../flags.ts';
import { startRun } from '../run.ts';
import { printSoon } from '../streams.ts';

interface Flags extends SearchFlags {
  readonly effort?: number;
}

export function addSmt(program: Command): void {
  const command = program
    .command('smt')
    .description('answer an SMT-LIB script; here --timeout bounds each query')
    .argument('[file]', 'the script; without it, each command on standard input is answered as it arrives')
    .addOption(effortFlag('small results'));
  withSearchFlags(command).action(async (path: string | undefined, flags: Flags) => {
    const run = await startRun(flags);
    const isPipe = path === undefined || path === '-';
    const options = { ...run.options(), timeout: flags.timeout, effort: flags.effort };
    const script = isPipe ? process.stdin : readTextFile(path);
    for await (const reply of smt(script, { ...options, file: isPipe ? 'stdin' : path, version: program.version() })) {
      printSoon(reply);
    }
  });
}

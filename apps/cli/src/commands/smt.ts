import { readTextFile } from '@craigtab/syntax/node';
import { type Command, Option } from 'commander';
import { type Choices, smt } from 'craigtab';
import { effortFlag, farkasFlag, type SearchFlags, withSearchFlags } from '../flags.ts';
import { startRun } from '../run.ts';
import { printSoon } from '../streams.ts';

type Flags = SearchFlags & Pick<Choices, 'effort' | 'prefer' | 'farkas'>;

export function addSmt(program: Command): void {
  const command = program
    .command('smt')
    .description('answer an SMT-LIB script; here --timeout bounds each query')
    .argument('[file]', 'the script; without it, each command on standard input is answered as it arrives')
    .addOption(effortFlag('small results', 'as the proof suggests'))
    .addOption(
      new Option('--prefer <strength>', 'the strongest or the weakest interpolant of the proof').choices([
        'strong',
        'weak',
      ]),
    )
    .addOption(farkasFlag());
  withSearchFlags(command).action(async (path: string | undefined, flags: Flags) => {
    const run = await startRun(flags);
    const isPipe = path === undefined || path === '-';
    const { timeout, effort, prefer, farkas } = flags;
    const options = { ...run.options(), timeout, effort, prefer, farkas };
    const script = isPipe ? process.stdin : readTextFile(path);
    for await (const reply of smt(script, { ...options, file: isPipe ? 'stdin' : path, version: program.version() })) {
      printSoon(reply);
    }
  });
}

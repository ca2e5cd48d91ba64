import type { Command } from 'commander';
import { project } from 'craigtab';
import { effortFlag, expressionFlag, list, namedFlag, type SearchFlags, toFlag, withSearchFlags } from '../flags.ts';
import { readProblemArguments } from '../input.ts';
import { jsonResult, reportUndecided, szsLine, withStatus } from '../outcome.ts';
import { startRun } from '../run.ts';
import { print } from '../streams.ts';
import { FORMULA_FORMATS, formulaFields, writeResult } from '../write-result.ts';

interface Flags extends SearchFlags {
  readonly expression?: string;
  readonly keep: string[];
  readonly weakest?: boolean;
  readonly named?: boolean;
  readonly effort?: number;
  readonly to: string;
}

export function addProject(program: Command): void {
  const command = program
    .command('project')
    .description('find the strongest consequence of a formula in some of its symbols')
    .argument('[file]', 'the formula; - for standard input')
    .addOption(expressionFlag('the formula itself'))
    .requiredOption(
      '--keep <symbols>',
      'the predicates, functions and constants of the result, separated by commas',
      list,
    )
    .option('--weakest', 'find the weakest sentence that entails the formula')
    .addOption(toFlag(FORMULA_FORMATS))
    .addOption(namedFlag())
    .addOption(effortFlag());
  withSearchFlags(command).action((file: string | undefined, flags: Flags) =>
    withStatus(file, flags.to, () => runProject(file, flags)),
  );
}

async function runProject(file: string | undefined, flags: Flags): Promise<void> {
  const run = await startRun(flags);
  const problem = await readProblemArguments([file], flags, run, 'axiom');
  const { keep, weakest, effort, named, to } = flags;
  const result = await project(problem, { ...run.options(), keep, weakest, effort });
  const subject = { name: problem.name, hasConjecture: true };
  if (result.status !== 'proved') return reportUndecided(result, subject, to);
  const { status, projection, backend, statistics } = result;
  if (to === 'json') return print(jsonResult({ status, ...formulaFields(projection), backend, statistics }));
  const text = writeResult('projection', projection, to, named);
  print(to === 'tptp' ? `${szsLine(status, subject)}\n${text}` : text);
}

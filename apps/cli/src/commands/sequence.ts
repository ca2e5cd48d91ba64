import { entailmentOf, InputError, type Problem, type Statement } from '@craigtab/syntax';
import type { Command } from 'commander';
import { sequenceInterpolants, symmetricInterpolants } from 'craigtab';
import { effortFlag, expressionFlag, list, namedFlag, type SearchFlags, toFlag, withSearchFlags } from '../flags.ts';
import { readProblemArguments } from '../input.ts';
import { jsonResult, reportDisproved, reportUndecided, subjectOf, szsLine, withStatus } from '../outcome.ts';
import { startRun } from '../run.ts';
import { print } from '../streams.ts';
import { FORMULA_FORMATS, formulaFields, writeResult } from '../write-result.ts';

interface Flags extends SearchFlags {
  readonly expression?: string;
  readonly part?: string[][];
  readonly symmetric?: boolean;
  readonly named?: boolean;
  readonly effort?: number;
  readonly to: string;
}

export function addSequence(program: Command): void {
  const command = program
    .command('sequence')
    .description('find interpolants that fit together, for more than two parts')
    .argument('[file]', 'the problem; - for standard input')
    .addOption(expressionFlag('the problem itself'))
    .option(
      '--part <names>',
      'the formulas of the next part; the rest form the last (default: each formula is a part)',
      (names: string, earlier: string[][] = []) => [...earlier, list(names)],
    )
    .option('--symmetric', 'give a consequence of each part, such that these are contradictory together')
    .addOption(namedFlag())
    .addOption(effortFlag('small results'))
    .addOption(toFlag(FORMULA_FORMATS));
  withSearchFlags(command).action((file: string | undefined, flags: Flags) =>
    withStatus(file, flags.to, () => runSequence(file, flags)),
  );
}

async function runSequence(file: string | undefined, flags: Flags): Promise<void> {
  const run = await startRun(flags);
  const problem = await readProblemArguments([file], flags, run);
  const find = flags.symmetric ? symmetricInterpolants : sequenceInterpolants;
  const result = await find(partsOf(problem, flags.part), { ...run.options(), effort: flags.effort });
  const subject = subjectOf(problem);
  if (result.status === 'disproved') return reportDisproved(result, subject, flags.to);
  if (result.status !== 'proved') return reportUndecided(result, subject, flags.to);
  const { status, interpolants } = result;
  if (flags.to === 'json') return print(jsonResult({ status, interpolants: interpolants.map(formulaFields) }));
  const lines = interpolants.map((interpolant, at) =>
    writeResult(`interpolant_${at + 1}`, interpolant, flags.to, flags.named),
  );
  print((flags.to === 'tptp' ? [szsLine(status, subject), ...lines] : lines).join('\n'));
}

/** The conjectures are negated together, as one statement after the others. */
function partsOf(problem: Problem, named: readonly string[][] | undefined): (readonly Statement[])[] {
  if (!named) return entailmentOf(problem, []).right.map((statement) => [statement]);
  const parts = named.map((names) => entailmentOf(problem, names).left);
  const seen = new Set<string>();
  for (const part of parts) {
    const again = part.find(({ name }) => seen.has(name));
    if (again) throw new InputError(`The formula ${again.name} is in two parts.`, again.location);
    for (const { name } of part) seen.add(name);
  }
  const rest = entailmentOf(problem, named.flat()).right;
  return rest.length > 0 ? [...parts, rest] : parts;
}

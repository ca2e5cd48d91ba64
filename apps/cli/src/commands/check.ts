import { and, type Entailment, type Formula, formulasOf, parseFormula, symbolsOf } from '@craigtab/syntax';
import type { Command } from 'commander';
import { check, type KindName, parse } from 'craigtab';
import { EXIT, warn } from '../errors.ts';
import { kindFlag, type ProblemFlags, type SearchFlags, toFlag, withProblemFlags, withSearchFlags } from '../flags.ts';
import { readEntailment, readSource } from '../input.ts';
import { jsonResult, reportUndecided, subjectOf, withStatus } from '../outcome.ts';
import { startRun } from '../run.ts';
import { print } from '../streams.ts';

interface Flags extends ProblemFlags, SearchFlags {
  readonly interpolant: string;
  readonly kind: KindName;
  readonly to: string;
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('check that a formula is an interpolant of F and G')
    .argument('[file]', 'the problem, or F alone; - for standard input')
    .argument('[g-file]', 'G, if the first file is F')
    .requiredOption('--interpolant <file>', 'the formula to check; - for standard input');
  withProblemFlags(command)
    .addOption(kindFlag())
    .addOption(toFlag(['text', 'json']));
  withSearchFlags(command).action((file: string | undefined, gFile: string | undefined, flags: Flags) =>
    withStatus(file, flags.to, () => runCheck([file, gFile], flags)),
  );
}

async function runCheck(files: (string | undefined)[], flags: Flags): Promise<void> {
  const run = await startRun(flags);
  const { problem, entailment } = await readEntailment(files, flags, run);
  const interpolant = await readInterpolant(await readSource(flags.interpolant, run), entailment);
  const result = await check(entailment, interpolant, { ...run.options(), kind: flags.kind });
  if (result.status !== 'valid' && result.status !== 'invalid')
    return reportUndecided(result, subjectOf(problem), flags.to);
  const reason = result.status === 'invalid' ? result.reason : undefined;
  if (reason) process.exitCode = EXIT.none;
  if (flags.to === 'json') print(jsonResult({ status: result.status, reason }));
  else print(reason ? `Not an interpolant: ${reason}` : 'It is an interpolant.');
}

async function readInterpolant(
  { text, file }: { text: string; file: string },
  entailment: Entailment,
): Promise<Formula> {
  const symbols = symbolsOf(formulasOf(entailment));
  if (/\.\s*$/.test(text) && !/^\s*(fof|tff|cnf)\s*\(/m.test(text)) {
    // PIE's formulas end with a full stop, and only `parse` knows them.
    const { statements } = await parse(text, { file, symbols, loneFormula: 'axiom' });
    return and(statements.map(({ formula }) => formula));
  }
  return parseFormula(unwrapped(text), { file, symbols, onWarning: warn });
}

/** What `interpolate --to json` prints has the formula as one of its fields. */
function unwrapped(text: string): string {
  try {
    const { format, formula } = JSON.parse(text);
    return format === 'craigtab-result' && formula ? JSON.stringify(formula) : text;
  } catch {
    return text;
  }
}

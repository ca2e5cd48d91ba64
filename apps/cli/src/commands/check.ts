import { and, type Entailment, type Formula, formulasOf, InputError, parseFormula, symbolsOf } from '@craigtab/syntax';
import type { Command } from 'commander';
import { type Certificate, type CertificateResult, check, checkCertificate, type KindName, parse } from 'craigtab';
import { EXIT, warn } from '../errors.ts';
import { kindFlag, type ProblemFlags, type SearchFlags, toFlag, withProblemFlags, withSearchFlags } from '../flags.ts';
import { readEntailment, readSource } from '../input.ts';
import { jsonResult, reportUndecided, subjectOf, withStatus } from '../outcome.ts';
import { startRun } from '../run.ts';
import { print } from '../streams.ts';
import { formulaFields, writeResult } from '../write-result.ts';

interface Flags extends ProblemFlags, SearchFlags {
  readonly interpolant?: string;
  readonly certificate?: string;
  readonly kind: KindName;
  readonly to: string;
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('check that a formula is an interpolant of F and G')
    .argument('[file]', 'the problem, or F alone; - for standard input')
    .argument('[g-file]', 'G, if the first file is F')
    .option('--interpolant <file>', 'the formula to check; - for standard input')
    .option('--certificate <file>', 'confirm what interpolate --certificate saved, with no search');
  withProblemFlags(command)
    .addOption(kindFlag())
    .addOption(toFlag(['text', 'json']));
  withSearchFlags(command).action((file: string | undefined, gFile: string | undefined, flags: Flags) =>
    withStatus(file, flags.to, () =>
      flags.certificate === undefined
        ? runCheck([file, gFile], flags)
        : runConfirm([file, gFile], flags.certificate, flags, command.getOptionValueSource('kind') !== 'default'),
    ),
  );
}

async function runCheck(files: (string | undefined)[], flags: Flags): Promise<void> {
  if (flags.interpolant === undefined) throw new InputError('Give --interpolant FILE or --certificate FILE.');
  const run = await startRun(flags);
  const { problem, entailment } = await readEntailment(files, flags, run);
  const interpolant = await readInterpolant(await readSource(flags.interpolant, run), entailment);
  const result = await check(entailment, interpolant, { ...run.options(), kind: flags.kind });
  if (result.status !== 'valid' && result.status !== 'invalid')
    return reportUndecided(result, subjectOf(problem), flags.to);
  const { reason, certified } = result.status === 'invalid' ? result : { reason: undefined, certified: undefined };
  if (reason) process.exitCode = EXIT.none;
  if (flags.to === 'json') print(jsonResult({ status: result.status, reason, certified }));
  else if (!reason) print('It is an interpolant.');
  else
    print(
      `Not an interpolant: ${reason}${certified !== false ? '' : '\nThis is not certified: there is no checked countermodel.'}`,
    );
}

const TITLES = { craig: 'a Craig-Lyndon', horn: 'a Horn', access: 'an access' };

async function runConfirm(files: (string | undefined)[], path: string, flags: Flags, hasKind: boolean): Promise<void> {
  const run = await startRun(flags);
  const { text, file } = await readSource(path, run);
  const { problem, entailment } = await readEntailment(files, flags, run);
  const options = { ...run.options(), left: flags.left, kind: hasKind ? flags.kind : undefined };
  let certificate: Certificate;
  let result: CertificateResult;
  try {
    certificate = JSON.parse(text);
    result = await checkCertificate(problem, certificate, options);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof InputError)) throw error;
    throw new InputError(`${file}: ${error.message}`);
  }
  if (result.status === 'valid' && flags.interpolant !== undefined) {
    const claimed = await readInterpolant(await readSource(flags.interpolant, run), entailment);
    // Writing a formula and reading it back may rename its variables, so it is the written forms that are compared.
    const [one, other] = [claimed, result.interpolant].map((each) => writeResult('interpolant', each, 'tptp', true));
    if (one !== other) result = { status: 'invalid', reason: 'it is for another formula' };
  }
  if (result.status === 'invalid') {
    process.exitCode = EXIT.none;
    return print(flags.to === 'json' ? jsonResult(result) : `The certificate is not valid: ${result.reason}`);
  }
  const { status, kind, interpolant } = result;
  const left = flags.left ?? certificate.left;
  if (flags.to === 'json') return print(jsonResult({ status, kind, left, ...formulaFields(interpolant) }));
  print(
    `The certificate is valid. ${left ? `Where F is ${left.join(', ')}, this` : 'This'} is ${TITLES[kind]} interpolant:`,
  );
  print(writeResult('interpolant', interpolant, 'text'));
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

import type { Entailment } from '@craigtab/syntax';
import { type Command, Option } from 'commander';
import {
  type Choices,
  type Interpolated,
  type InterpolateResult,
  interpolants,
  interpolate,
  type KindName,
} from 'craigtab';
import { warn } from '../errors.ts';
import {
  count,
  effortFlag,
  farkasFlag,
  goalsFlag,
  kindFlag,
  namedFlag,
  type ProblemFlags,
  type SearchFlags,
  toFlag,
  withProblemFlags,
  withSearchFlags,
} from '../flags.ts';
import { readEntailment, readSource } from '../input.ts';
import {
  jsonResult,
  reportDisproved,
  reportUndecided,
  type Subject,
  subjectOf,
  szsLine,
  withStatus,
} from '../outcome.ts';
import { interruptible, startRun } from '../run.ts';
import { print, save, tell } from '../streams.ts';
import { FORMULA_FORMATS, formulaFields, writeResult } from '../write-result.ts';

interface Flags extends ProblemFlags, SearchFlags, Choices {
  readonly kind: KindName;
  readonly tableau?: string;
  readonly certificate?: string;
  readonly goals?: string;
  readonly all?: number;
  readonly named?: boolean;
  readonly explain?: boolean;
  readonly to: string;
}

const sideFlag = (name: string, of: string): Option =>
  new Option(`--${name}-side <side>`, `the side of ${of}`).choices(['left', 'right']);

export function addInterpolate(program: Command): void {
  const command = program
    .command('interpolate')
    .description('find an interpolant of F and G')
    .argument('[file]', 'the problem, or F alone; - for standard input')
    .argument('[g-file]', 'G, if the first file is F');
  withProblemFlags(command)
    .addOption(kindFlag())
    .addOption(toFlag(FORMULA_FORMATS))
    .option('--tableau <proof>', 'use this proof: JSON from prove, a TSTP refutation or a Prolog term')
    .addOption(new Option('--certificate <file>', 'save the evidence, for check --certificate').conflicts('all'))
    .addOption(namedFlag())
    .option('--explain', 'show every stage')
    .option('--all <n>', 'up to n different interpolants, smallest first', count)
    .addOption(effortFlag())
    .addOption(new Option('--prefer <strength>', 'set the three sides below together').choices(['strong', 'weak']))
    .addOption(farkasFlag())
    .addOption(sideFlag('constant', 'the grounding constant'))
    .addOption(sideFlag('ambiguous', 'clauses that both sides have'))
    .addOption(sideFlag('equality', 'the equality axioms'))
    .addOption(goalsFlag());
  withSearchFlags(command).action((file: string | undefined, gFile: string | undefined, flags: Flags) =>
    withStatus(file, flags.to, () => runInterpolate([file, gFile], flags)),
  );
}

async function runInterpolate(files: (string | undefined)[], flags: Flags): Promise<void> {
  const run = await startRun(flags);
  const { problem, entailment } = await readEntailment(files, flags, run);
  if (!flags.left) warnOfEmptySide(entailment);
  const tableau = flags.tableau === undefined ? undefined : await readSource(flags.tableau, run);
  const { kind, goals, effort, prefer, farkas, constantSide, ambiguousSide, equalitySide } = flags;
  const options = {
    ...run.options(),
    kind,
    tableau,
    goals,
    effort,
    prefer,
    farkas,
    ...interruptible(),
    constantSide,
    ambiguousSide,
    equalitySide,
  };

  const results: InterpolateResult[] = [];
  if (!flags.all) results.push(await interpolate(entailment, options));
  else
    for await (const result of interpolants(entailment, { ...options, limit: flags.all, cost: ({ size }) => size }))
      results.push(result);

  const [first] = results;
  const subject = subjectOf(problem);
  if (first.status === 'disproved') return reportDisproved(first, subject, flags.to);
  if (first.status !== 'proved') return reportUndecided(first, subject, flags.to);
  const found = results as Interpolated[];
  // Writing can fail on size, and no status may be printed before that is known.
  const text = written(found, subject, flags);
  if (flags.certificate !== undefined)
    save(flags.certificate, JSON.stringify({ ...first.toCertificate(), left: flags.left }));
  if (flags.explain) {
    const { explainInterpolation } = await import('../explain/explain.ts');
    (flags.to === 'text' ? print : tell)(explainInterpolation(first));
  }
  print(text);
}

/** Whoever forgot to name the sides gets a trivial answer, and should learn why. */
function warnOfEmptySide({ left, right, background }: Entailment): void {
  if (background.length > 0 || (left.length > 0 && right.length > 0)) return;
  const reading = left.length === 0 ? 'F has no formula, so it is true' : 'G has no formula, so it is false';
  warn({ message: `${reading}. Give the sides as F |= G, as two files, or with --left.` });
}

function written(results: readonly Interpolated[], subject: Subject, { to, named }: Flags): string {
  const lines = results.map(({ status, interpolant, trace, backend, statistics }, at) => {
    if (to !== 'json') return writeResult(at === 0 ? 'interpolant' : `interpolant_${at + 1}`, interpolant, to, named);
    return jsonResult({ status, ...formulaFields(interpolant), certifiedBy: trace.certifiedBy, backend, statistics });
  });
  return (to === 'tptp' ? [szsLine('proved', subject), ...lines] : lines).join('\n');
}

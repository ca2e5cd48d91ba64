import {
  decodeText,
  type Entailment,
  entailmentOf,
  type Functor,
  InputError,
  joinSides,
  type Problem,
  symbolsOf,
  theoriesIn,
} from '@craigtab/syntax';
import { includeFiles, readTextFile } from '@craigtab/syntax/node';
import type { SharedTime } from 'craigtab';
import { parse } from 'craigtab';
import { warn } from './errors.ts';
import type { ProblemFlags } from './flags.ts';

/** The constants that were TPTP's numbers in this run's input, and are to be written so again. */
export const numbersRead = new Set<Functor>();

/** The text of a file, or of standard input for `-`. */
export async function readSource(path: string, run: SharedTime): Promise<{ text: string; file: string }> {
  if (path !== '-') return { text: readTextFile(path), file: path };
  const chunks: Buffer[] = [];
  // The time limit holds while a pipe is silent, too.
  const watch = setInterval(() => {
    try {
      run.checkpoint();
    } catch (error) {
      process.stdin.destroy(error as Error);
    }
  }, 50);
  try {
    for await (const chunk of process.stdin) chunks.push(chunk);
  } finally {
    clearInterval(watch);
  }
  return { text: decodeText(Buffer.concat(chunks)), file: 'stdin' };
}

async function read(
  { text, file }: { text: string; file: string },
  run: SharedTime,
  loneFormula?: 'axiom',
  symbols?: Iterable<Functor>,
): Promise<Problem> {
  const problem = await parse(text, {
    file,
    loneFormula,
    symbols,
    include: includeFiles(),
    checkpoint: run.checkpoint,
  });
  for (const warning of problem.warnings ?? []) warn(warning);
  for (const { numbers = [] } of problem.statements) for (const symbol of numbers) numbersRead.add(symbol);
  return problem;
}

/** The problem that the arguments give: one file, the files of F and of G, or the text of `-e`. */
export async function readProblemArguments(
  files: readonly (string | undefined)[],
  { expression, left }: ProblemFlags,
  run: SharedTime,
  loneFormula?: 'axiom',
): Promise<Problem> {
  const [first, second] = files;
  if (expression !== undefined && first) throw new InputError('Give either a file or -e, not both.');
  if (expression !== undefined) return read({ text: expression, file: 'expression' }, run, loneFormula);
  if (!first) throw new InputError("Give a file, - for standard input, or a problem as in -e 'p & q |= p | r'.");
  const problem = await read(await readSource(first, run), run, second ? 'axiom' : loneFormula);
  if (!second) return problem;
  if (left) throw new InputError('With two files the first is F, so --left has no use.');
  // Declarations of numbers and arrays hold for both files.
  const formulas = problem.statements.map(({ formula }) => formula);
  const symbols = theoriesIn(formulas).length > 0 ? symbolsOf(formulas) : undefined;
  return joinSides(problem, await read(await readSource(second, run), run, undefined, symbols));
}

/** The problem of the arguments, and its sides. */
export async function readEntailment(
  files: readonly (string | undefined)[],
  flags: ProblemFlags,
  run: SharedTime,
): Promise<{ problem: Problem; entailment: Entailment }> {
  const problem = await readProblemArguments(files, flags, run);
  return { problem, entailment: entailmentOf(problem, flags.left) };
}

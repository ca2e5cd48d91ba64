import { fileURLToPath } from 'node:url';
import { entailmentOf, InputError, writeProblem } from '@craigtab/syntax';
import { type ProgramResult, runProgram } from '@craigtab/tableau/node';
import { load, scriptOf } from '../problems/load.ts';
import { REFERENCE } from '../report/summary.ts';
import type { Limits, Outcome } from '../results.ts';
import type { Job } from './job.ts';
import { outcomeOfReplies } from './replies.ts';

/** A job ends itself at its time limit. One that does not is killed this much later. */
const GRACE_SECONDS = 2;

async function timed(
  command: readonly string[],
  input: string,
  seconds: number,
  read: (result: ProgramResult) => Omit<Outcome, 'seconds'>,
): Promise<Outcome> {
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), 1000 * seconds);
  const start = performance.now();
  const elapsed = (): number => Math.round(performance.now() - start) / 1000;
  try {
    return { ...read(await runProgram(command, { input, signal: stop.signal })), seconds: elapsed() };
  } catch (error) {
    return stop.signal.aborted
      ? { status: 'timeout', seconds: elapsed() }
      : { status: 'error', reason: (error as Error).message, seconds: elapsed() };
  } finally {
    clearTimeout(timer);
  }
}

const ending = ({ exitCode, stderr }: ProgramResult): string =>
  `It ${exitCode === null ? 'was killed' : `ended with exit code ${exitCode}`}. ${stderr.trim().slice(0, 300)}`.trim();

/** Runs one of craigtab's backends in a process of its own. */
export function runBackend(job: Job, config: string | undefined): Promise<Outcome> {
  const command = [process.execPath, fileURLToPath(new URL('./job/job.js', import.meta.url))];
  return timed(command, JSON.stringify({ ...job, config }), job.limits.seconds + GRACE_SECONDS, (result) => {
    if (result.exitCode === 0) return JSON.parse(result.stdout.trim().split('\n').at(-1) ?? '');
    return /out of memory/.test(result.stderr) ? { status: 'memory' } : { status: 'error', reason: ending(result) };
  });
}

/** An outside program that reads standard input: TPTP, for which it prints an SZS status, or as a `solver` SMT-LIB. */
export interface Reference {
  readonly name: string;
  readonly program: string;
  readonly isSolver?: boolean;
  args(limits: Limits): string[];
}

const PRESETS = new Map<string, Reference['args']>([
  ['eprover', ({ megabytes }) => ['--auto', '--silent', '--resources-info', `--memory-limit=${megabytes}`]],
  ['vampire', ({ megabytes }) => ['--input_syntax', 'tptp', '--proof', 'off', '--memory_limit', String(megabytes)]],
]);

/** `eprover`, `vampire`, or `NAME=PROGRAM ARGUMENTS`. */
export function referenceOf(text: string): Reference {
  const preset = PRESETS.get(text);
  if (preset) return { name: text + REFERENCE, program: text, args: preset };
  const [, name, program, rest] = /^([^=\s]+)=(\S+)(.*)$/.exec(text) ?? [];
  if (!name)
    throw new InputError(`Expected eprover, vampire or NAME=COMMAND for --reference, not ${JSON.stringify(text)}.`);
  return { name: name + REFERENCE, program, args: () => rest.split(/\s+/).filter(Boolean) };
}

/** `NAME=PROGRAM ARGUMENTS`. */
export function solverOf(text: string): Reference {
  if (/^[^=\s]+=\S/.test(text)) return { ...referenceOf(text), isSolver: true };
  throw new InputError(`Expected NAME=COMMAND for --solver, such as "z3=z3 -in", not ${JSON.stringify(text)}.`);
}

async function inputFor(problem: Job['problem'], isSolver?: boolean): Promise<string> {
  const script = isSolver ? scriptOf(problem) : undefined;
  if (script !== undefined) return script;
  const { left, right, background } = entailmentOf(await load(problem.source));
  const statements = [...left, ...background, ...right].map(({ role, formula }, at) => ({
    name: `f${at}`,
    role,
    formula,
  }));
  return writeProblem({ statements }, isSolver ? 'smtlib' : 'tptp', { cnf: true });
}

export async function runReference({ problem, limits }: Job, { program, args, isSolver }: Reference): Promise<Outcome> {
  let input: string;
  try {
    input = await inputFor(problem, isSolver);
  } catch (error) {
    return { status: 'error', reason: (error as Error).message, seconds: 0 };
  }
  return timed([program, ...args(limits)], input, limits.seconds, (result) => {
    if (isSolver)
      return result.stdout.trim()
        ? outcomeOfReplies(result.stdout, false)
        : { status: 'error', reason: ending(result) };
    const word = /SZS status (\w+)/.exec(result.stdout)?.[1];
    const kilobytes = /Maximum resident set size:\s*(\d+)/.exec(result.stdout)?.[1];
    const peakMegabytes = kilobytes ? Math.round(Number(kilobytes) / 1024) : undefined;
    if (!word) return { status: result.exitCode === 0 ? 'gave-up' : 'error', reason: ending(result) };
    if (/^(Theorem|Unsatisfiable|ContradictoryAxioms)$/.test(word)) return { status: 'proved', peakMegabytes };
    return /^(Counter)?Satisfiable$/.test(word)
      ? { status: 'disproved', peakMegabytes }
      : { status: 'gave-up', reason: word, peakMegabytes };
  });
}

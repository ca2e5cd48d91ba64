import { saturation } from '@craigtab/prover-saturation';
import { type ProgramResult, runProgram } from '@craigtab/run-program/node';
import { InputError, LimitError } from '@craigtab/syntax';
import type { Budget, Clause, SearchEnd, SearchEvent, Tableau } from '@craigtab/tableau';
import { importTstp } from '../import-tstp.ts';
import { Renaming } from './renaming.ts';

const PROBE_MILLISECONDS = 5000;
/** More seconds than this count as no limit; timers cannot hold many more. */
const FOREVER = 1e6;

/** One way to run a program. */
export interface Invocation {
  readonly command: readonly string[];
  /** The part of the search's time that it may take. */
  readonly share: number;
}

/**
 * Hands the clauses to a program on its standard input, and reads its SZS status and its TSTP refutation. The
 * invocations are tried in turn, and the last has all the time that is left.
 */
export async function* searchWith(
  invocations: readonly Invocation[],
  clauses: readonly Clause[],
  budget: Budget,
): AsyncGenerator<SearchEvent, SearchEnd, void> {
  const { signal } = budget;
  const [program] = invocations[0].command;
  // E takes an empty input for a mistake.
  if (clauses.every(({ origin }) => origin.kind === 'equality')) return { status: 'satisfiable' };
  try {
    const renaming = new Renaming(clauses);
    const input = renaming.text();
    let reason = '';
    for (const [at, { command, share }] of invocations.entries()) {
      const seconds = at === invocations.length - 1 ? Number.POSITIVE_INFINITY : share * budget.seconds;
      const result = await runFor(seconds, command, input, signal);
      if (!result) continue;
      const status = /^[%#] SZS status (\w+)/m.exec(result.stdout)?.[1];
      if (status === 'Satisfiable' || status === 'CounterSatisfiable') return { status: 'satisfiable' };
      if (status === 'Unsatisfiable' || status === 'Theorem' || status === 'ContradictoryAxioms') {
        yield { tableau: renaming.restore(yield* tableauFrom(result.stdout, renaming.clauses, budget)) };
        return { status: 'gave-up', reason: `${program} gives one refutation only.` };
      }
      reason = `${program} ${ending(status, result)}`;
    }
    return { status: 'gave-up', reason };
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError) {
      return { status: 'gave-up', reason: `The refutation from ${program} cannot be used. ${error.message}` };
    }
    if (signal.aborted || !(error instanceof Error && 'code' in error)) throw error;
    return { status: 'gave-up', reason: cannotStart(program, error) };
  }
}

/** Nothing if the time runs out. */
async function runFor(
  seconds: number,
  command: readonly string[],
  input: string,
  signal: AbortSignal,
): Promise<ProgramResult | undefined> {
  if (seconds > FOREVER) return runProgram(command, { input, signal });
  const slice = new AbortController();
  const timer = setTimeout(() => slice.abort(), 1000 * seconds);
  try {
    return await runProgram(command, { input, signal: AbortSignal.any([signal, slice.signal]) });
  } catch (error) {
    if (signal.aborted || !slice.signal.aborted) throw error;
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

/** A refutation that cannot be replayed, as after splitting, still tells which clauses suffice for another. */
async function* tableauFrom(
  output: string,
  clauses: readonly Clause[],
  budget: Budget,
): AsyncGenerator<SearchEvent, Tableau, void> {
  try {
    return yield* importTstp(output, clauses);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof LimitError)) throw error;
    const cited = new Set(Array.from(output.matchAll(/file\([^,]*,\s*'?(\w+)'?\)/g), ([, name]) => name));
    const core = clauses.filter(({ origin }) => origin.kind !== 'formula' || cited.has(origin.name));
    for await (const event of saturation().search(core, budget)) {
      if (event.tableau) return event.tableau;
      yield event;
    }
    throw error;
  }
}

/** Why a program cannot be run, or nothing if it can. */
export async function probe(program: string): Promise<string | undefined> {
  try {
    await runProgram([program, '--version'], { signal: AbortSignal.timeout(PROBE_MILLISECONDS) });
    return undefined;
  } catch (error) {
    return cannotStart(program, error as Error);
  }
}

/** The program's own limit in seconds. It is only a backstop, since the signal ends the program. */
export function secondsFor({ seconds }: Budget): number | undefined {
  return seconds <= FOREVER ? Math.ceil(seconds) + 1 : undefined;
}

function cannotStart(program: string, error: Error): string {
  const missing = 'code' in error && error.code === 'ENOENT';
  if (missing) return `The program ${program} was not found. Install it, or name it in the option "program".`;
  return `The program ${program} cannot be started: ${error.message}`;
}

function ending(status: string | undefined, { exitCode, stdout, stderr }: ProgramResult): string {
  if (status) return `ended with the status ${status}.`;
  const [complaint] = stderr.trim() ? stderr.trim().split('\n') : stdout.trim().split('\n').slice(-1);
  const how = exitCode === null ? 'was killed' : `ended with exit code ${exitCode}`;
  return `${how} and gave no SZS status${complaint ? `: ${complaint.slice(0, 200)}` : '.'}`;
}

/** How a command reports its status, whatever its result is. */
import { basename, extname } from 'node:path';
import { InputError, LimitError, type Model, type Problem, writeModel } from '@craigtab/syntax';
import type { Disproved, Undecided } from 'craigtab';
import { EXIT } from './errors.ts';
import { print, tell } from './streams.ts';

/** What a status line speaks of. */
export interface Subject {
  readonly name: string;
  readonly hasConjecture: boolean;
}

export const subjectOf = ({ name, statements }: Problem): Subject => ({
  name,
  hasConjecture: statements.some(({ role }) => role === 'conjecture'),
});

type Status = 'proved' | 'disproved' | 'timeout' | 'gave-up';

const szsName = (name: string): string => name.replace(/[\s\p{Cc}]+/gu, '_');

export function szsLine(status: Status, { name, hasConjecture }: Subject): string {
  const words = {
    proved: hasConjecture ? 'Theorem' : 'Unsatisfiable',
    disproved: hasConjecture ? 'CounterSatisfiable' : 'Satisfiable',
    timeout: 'Timeout',
    'gave-up': 'GaveUp',
  };
  return `% SZS status ${words[status]} for ${szsName(name)}`;
}

/** A result as JSON. */
export function jsonResult(fields: { status: string; [field: string]: unknown }): string {
  return JSON.stringify({ format: 'craigtab-result', version: 1, ...fields });
}

export function reportUndecided({ status, reason }: Omit<Undecided, 'statistics'>, subject: Subject, to: string): void {
  process.exitCode = EXIT.undecided;
  if (to === 'tptp') print(szsLine(status, subject));
  if (to === 'json') print(jsonResult({ status, reason }));
  tell(`craigtab: ${reason}${status === 'timeout' ? ' --timeout SECONDS gives more.' : ''}`);
}

/** What a negative answer rests on, if not on a model. */
export const uncertified = (backend: string): string =>
  `This is not certified: the complete search of ${backend} found no proof, but there is no checked countermodel.`;

export function reportDisproved(
  { status, backend, statistics, model, certified }: Disproved,
  subject: Subject,
  to: string,
): void {
  process.exitCode = EXIT.none;
  const written = model && countermodel(model, to === 'tptp' || to === 'json' ? to : 'text');
  if (to === 'tptp') {
    print(szsLine(status, subject));
    const output = (edge: string): string => `% SZS output ${edge} FiniteModel for ${szsName(subject.name)}`;
    if (!certified) tell(`craigtab: ${uncertified(backend)}`);
    if (written) print(`${output('start')}\n${written}${output('end')}`);
  } else if (to === 'json') {
    print(jsonResult({ status, certified, backend, model: written ? JSON.parse(written) : undefined, statistics }));
  } else {
    const why = written ? ` In this structure F is true and G is false:\n${written}` : '';
    (to === 'text' ? print : tell)(`F does not entail G.${certified ? why : `\n${uncertified(backend)}`}`);
  }
}

/** The status stands even if the model cannot be shown. */
function countermodel(model: Model, format: 'text' | 'tptp' | 'json'): string | undefined {
  try {
    return writeModel(model, format);
  } catch (error) {
    if (!(error instanceof LimitError || error instanceof InputError)) throw error;
    tell(`craigtab: ${error instanceof LimitError ? 'The countermodel is too large to print.' : error.message}`);
    return undefined;
  }
}

/** Runs a command's work. A limit that is reached outside the search, as in reading or writing, gets a status too. */
export async function withStatus(file: string | undefined, to: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const name = file === undefined ? 'expression' : file === '-' ? 'stdin' : basename(file, extname(file));
    reportUndecided(
      { status: error.limit === 'time' ? 'timeout' : 'gave-up', reason: error.message },
      { name, hasConjecture: false },
      to,
    );
  }
}

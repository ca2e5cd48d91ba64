import { isInstalled, runProgram } from '@craigtab/run-program/node';
import { InputError } from '@craigtab/syntax';
import { defineBackend, type SearchEnd } from '@craigtab/tableau';
import { importProlog } from '../import-prolog.ts';
import { writeMatrix } from '../write/write.ts';

const gaveUp = (reason: string): SearchEnd => ({ status: 'gave-up', reason });

function unavailable({ command: [program] }: { command: readonly string[] }): string | undefined {
  if (!program) return 'Name the prover in the option "command".';
  return isInstalled(program) ? undefined : `The program ${program} was not found.`;
}

/** The backend that runs a command, which reads a matrix and prints a proof or `satisfiable.` as a Prolog term. */
export const prolog = defineBackend({
  name: 'prolog',
  description: 'A command that reads a matrix and prints a proof, as Prolog terms',
  options: {
    command: { description: 'The program and its arguments; no shell is used', default: [] },
    matrix: {
      description: 'The form of the matrix on its standard input',
      default: 'pie',
      choices: ['pie', 'leancop'],
    },
  },
  isComplete: () => true,
  async *search(clauses, { signal }, options) {
    const obstacle = unavailable(options);
    if (obstacle) return gaveUp(obstacle);
    const [program] = options.command;
    const input = `${writeMatrix(clauses, options.matrix)}\n`;
    const { exitCode, stdout, stderr } = await runProgram(options.command, { input, signal });
    const answer = stdout.replace(/^%.*/gm, '').trim();
    if (exitCode === 0 && /^satisfiable\s*\.?$/.test(answer)) return { status: 'satisfiable' };
    if (exitCode !== 0 || answer === '') {
      const complaint = stderr.trim().split('\n').slice(0, 3).join(' ').slice(0, 300);
      return gaveUp(
        `${program} ${exitCode === null ? 'was killed' : `ended with exit code ${exitCode}`} and no proof. ${complaint}`.trim(),
      );
    }
    try {
      yield { tableau: importProlog(stdout, clauses) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return gaveUp(
        `At ${error.location?.line}:${error.location?.column} of what ${program} printed: ${error.message}`,
      );
    }
    return gaveUp(`${program} gives one proof only.`);
  },
  unavailable: async (options) => unavailable(options),
});

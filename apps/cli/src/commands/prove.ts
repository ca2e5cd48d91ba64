import type { Command } from 'commander';
import type { KindName } from 'craigtab';
import {
  goalsFlag,
  kindFlag,
  type ProblemFlags,
  type SearchFlags,
  toFlag,
  withProblemFlags,
  withSearchFlags,
} from '../flags.ts';
import { readEntailment, readSource } from '../input.ts';
import { reportDisproved, reportUndecided, subjectOf, szsLine, withStatus } from '../outcome.ts';
import { startRun } from '../run.ts';
import { print, tell } from '../streams.ts';
import { proofFor, TABLEAU_FORMATS, writeTableau } from '../tableaux.ts';

interface Flags extends ProblemFlags, SearchFlags {
  readonly tableau?: string;
  readonly goals?: string;
  readonly explain?: boolean;
  readonly kind: KindName;
  readonly to: string;
}

export function addProve(program: Command): void {
  const command = program
    .command('prove')
    .description('decide whether F entails G; --to json saves the tableau, and --to svg draws it')
    .argument('[file]', 'the problem; - for standard input');
  withProblemFlags(command)
    .addOption(kindFlag())
    .addOption(toFlag(['text', 'tptp', ...TABLEAU_FORMATS]))
    .option('--tableau <proof>', 'check this proof in place of a search')
    .option('--explain', 'show the clauses and the tableau')
    .addOption(goalsFlag());
  withSearchFlags(command).action((file: string | undefined, flags: Flags) =>
    withStatus(file, flags.to, () => runProve(file, flags)),
  );
}

async function runProve(file: string | undefined, flags: Flags): Promise<void> {
  const run = await startRun(flags);
  const { problem, entailment } = await readEntailment([file], flags, run);
  const tableau = flags.tableau === undefined ? undefined : await readSource(flags.tableau, run);
  const result = await proofFor(flags.kind, entailment, { ...run.options(), tableau, goals: flags.goals });
  const subject = subjectOf(problem);
  if (result.status === 'disproved') return reportDisproved(result, subject, flags.to);
  if (result.status !== 'proved') return reportUndecided(result, subject, flags.to);
  if (flags.explain) (flags.to === 'text' ? print : tell)((await import('../explain/explain.ts')).explainProof(result));
  if (flags.to !== 'text' && flags.to !== 'tptp') print(await writeTableau(result, flags.to));
  else print(flags.to === 'tptp' ? szsLine(result.status, subject) : 'F entails G.');
}

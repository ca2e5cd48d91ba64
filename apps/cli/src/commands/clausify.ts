import { writeMatrix } from '@craigtab/import-prolog';
import { type OutputFormat, type WrittenStatement, writeProblem } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import { sentenceOf } from '@craigtab/tableau';
import type { Command } from 'commander';
import { clausify, type KindName } from 'craigtab';
import { describeClauses } from '../explain/clauses.ts';
import { kindFlag, type ProblemFlags, type SearchFlags, toFlag, withLimitFlags, withProblemFlags } from '../flags.ts';
import { readEntailment } from '../input.ts';
import { startRun } from '../run.ts';
import { print } from '../streams.ts';
import { FORMULA_FORMATS } from '../write-result.ts';

interface Flags extends ProblemFlags, SearchFlags {
  readonly kind: KindName;
  readonly to: string;
}

export function addClausify(program: Command): void {
  const command = program
    .command('clausify')
    .description('print the clauses of F and of ¬G, which a proof for --tableau must use')
    .argument('[file]', 'the problem, or F alone; - for standard input')
    .argument('[g-file]', 'G, if the first file is F');
  withProblemFlags(command)
    .addOption(kindFlag())
    .addOption(toFlag([...FORMULA_FORMATS, 'leancop']));
  withLimitFlags(command).action(async (file: string | undefined, gFile: string | undefined, flags: Flags) => {
    const run = await startRun(flags);
    const { entailment } = await readEntailment([file, gFile], flags, run);
    const clauses = await clausify(entailment, { kind: flags.kind, checkpoint: run.checkpoint });
    if (flags.to === 'text') return print(describeClauses(clauses));
    if (flags.to === 'prolog' || flags.to === 'leancop')
      return print(writeMatrix(clauses, flags.to === 'prolog' ? 'pie' : flags.to));
    print(writeProblem({ statements: clauses.map(statementOf) }, flags.to as OutputFormat, { cnf: true }));
  });
}

/** The name gives the side, so that `--left 'left_*'` splits the printed clauses as they were. */
function statementOf(clause: Clause, at: number): WrittenStatement {
  return {
    name: `${clause.side}_${at + 1}`,
    role: clause.goal ? 'negated_conjecture' : 'axiom',
    formula: sentenceOf(clause),
  };
}

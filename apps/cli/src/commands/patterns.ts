import { bindingPatterns, relativize, writeBindingPattern } from '@craigtab/syntax';
import type { Command } from 'commander';
import { expressionFlag, type ProblemFlags, type SearchFlags, toFlag, withLimitFlags } from '../flags.ts';
import { readProblemArguments } from '../input.ts';
import { startRun } from '../run.ts';
import { print } from '../streams.ts';

interface Flags extends ProblemFlags, SearchFlags {
  readonly to: string;
}

export function addPatterns(program: Command): void {
  const command = program
    .command('patterns')
    .description('print the binding patterns of each formula: the accesses that evaluating it needs')
    .argument('[file]', 'relativized formulas; - for standard input')
    .addOption(expressionFlag('the formulas themselves'))
    .addOption(toFlag(['text', 'json']));
  withLimitFlags(command).action(async (file: string | undefined, flags: Flags) => {
    const run = await startRun(flags);
    const { statements } = await readProblemArguments([file], flags, run);
    const all = statements.map((each) => ({
      name: each.name,
      patterns: bindingPatterns(relativize(each, run.checkpoint)),
    }));
    if (flags.to === 'text') {
      return print(
        all
          .map(({ name, patterns }) => `${name}: ${patterns.map(writeBindingPattern).join('  ') || 'none'}`)
          .join('\n'),
      );
    }
    const formulas = all.map(({ name, patterns }) => ({
      name,
      patterns: patterns.map(({ sign, predicate, inputs }) => ({
        sign,
        predicate: predicate.name,
        arity: predicate.arity,
        inputs,
      })),
    }));
    print(JSON.stringify({ format: 'craigtab-patterns', version: 1, formulas }));
  });
}

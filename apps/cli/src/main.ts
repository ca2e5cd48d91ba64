#!/usr/bin/env node
import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addBackends } from './commands/backends.ts';
import { addCheck } from './commands/check.ts';
import { addClausify } from './commands/clausify.ts';
import { addConvert } from './commands/convert.ts';
import { addDefine } from './commands/define.ts';
import { addInterpolate } from './commands/interpolate.ts';
import { addPatterns } from './commands/patterns.ts';
import { addPlan } from './commands/plan.ts';
import { addProject } from './commands/project.ts';
import { addProve } from './commands/prove.ts';
import { addSequence } from './commands/sequence.ts';
import { addSmt } from './commands/smt.ts';
import { exitStatusOf } from './errors.ts';
import { exitWhenFlushed } from './streams.ts';

const COMMANDS = [
  addInterpolate,
  addProve,
  addDefine,
  addPlan,
  addProject,
  addCheck,
  addClausify,
  addConvert,
  addPatterns,
  addSequence,
  addSmt,
  addBackends,
];

const program = new Command('craigtab')
  .description('Given F ⊨ G, finds an H with F ⊨ H ⊨ G in the vocabulary that F and G share.')
  .version(manifest.version)
  .exitOverride()
  .addHelpText(
    'after',
    `
Example:
  craigtab interpolate -e '(forall x. man(x) -> mortal(x)) & man(plato) |= exists y. mortal(y)'

Exit status: 0 a result, 1 there is none, 2 bad input or usage, 3 timed out or gave up, 4 an internal fault.`,
  );
for (const add of COMMANDS) add(program);

program
  .parseAsync()
  .catch((error) => {
    process.exitCode = exitStatusOf(error);
  })
  .then(exitWhenFlushed);

#!/usr/bin/env node
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '@craigtab/syntax';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { type ContestantFlags, contestants } from './jobs/contestants.ts';
import { htmlOf } from './report/html.ts';
import { disagreements } from './report/summary.ts';
import { comparison, printable, summaryTable } from './report/terminal.ts';
import { readRun } from './results.ts';
import { type RunFlags, run } from './run.ts';

interface ReportFlags {
  readonly csv?: string;
  readonly html?: string;
}

const tell = (line: string): void => console.error(printable(line));

const positive =
  (whole: boolean) =>
  (text: string): number => {
    const value = Number(text);
    if (value > 0 && value < 1e6 && (!whole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`Expected a ${whole ? 'whole ' : ''}number above 0.`);
  };

const withContestants = (command: Command): Command =>
  command
    .option('--config <file>', 'the config; by default the nearest craigtab.config.json or .mjs')
    .option(
      '--backends <names>',
      'separated by commas (default: those of the config, or the built-in provers)',
      (text) => text.split(',').filter(Boolean),
    )
    .option(
      '--reference <prover>',
      'an outside prover to run too: eprover, vampire or NAME=COMMAND',
      (text, all: string[] = []) => [...all, text],
    )
    .option(
      '--solver <name=command>',
      'an SMT solver to run too; it reads a script on standard input',
      (text, all: string[] = []) => [...all, text],
    )
    .option('--parallel <n>', 'jobs at once on this machine', positive(true), 1);

const withReports = (command: Command): Command =>
  command.option('--csv <file>', 'write a row for each job').option('--html <file>', 'write a page with plots');

function checkOutputs(results: string, { csv, html }: ReportFlags): void {
  const paths = [results, csv, html].flatMap((path) => (path ? [resolve(path)] : []));
  if (new Set(paths).size < paths.length) throw new InputError('The results, --csv and --html need different files.');
}

async function report(path: string, { csv, html }: ReportFlags): Promise<void> {
  checkOutputs(path, { csv, html });
  const saved = readRun(path);
  console.log(summaryTable(saved));
  if (csv) writeFileSync(csv, (await import('./report/csv.ts')).csvOf(saved));
  if (html) writeFileSync(html, htmlOf(saved));
  for (const line of disagreements(saved.results)) {
    tell(`craigtab-bench: disagreement on ${line}`);
    process.exitCode = 1;
  }
}

const program = new Command('craigtab-bench')
  .description("Compares craigtab's backends.")
  .version(manifest.version)
  .exitOverride();

withReports(withContestants(program.command('run')))
  .description('run each backend on each problem; a run that was stopped resumes')
  .argument('[problems...]', 'files, folders, globs or .jsonl lists (default: a bundled set)')
  .option('--out <file>', 'where the results go', 'craigtab-bench.jsonl')
  .option('--encoding <name>', 'of the lists, such as shift_jis (default: UTF-8, UTF-16 or Windows-1252)')
  .option('--timeout <seconds>', 'wall time for each job', positive(false), 5)
  .option('--memory <megabytes>', 'memory for each job', positive(true), 2048)
  .option('--queue <url>', 'hand the jobs to workers through Redis, as in redis://127.0.0.1:6379')
  .action(async (problems: string[], flags: RunFlags & ReportFlags) => {
    checkOutputs(flags.out, flags);
    await run(problems, flags, tell);
    await report(flags.out, flags);
  });

withReports(program.command('report')).description('show a saved run').argument('<run>').action(report);

program
  .command('compare')
  .description('show what changed between two runs')
  .argument('<before>')
  .argument('<after>')
  .action((before: string, after: string) => console.log(comparison(readRun(before), readRun(after))));

withContestants(program.command('worker'))
  .description("run a queue's jobs, with this machine's own backends")
  .requiredOption('--queue <url>', 'the Redis server, as in redis://127.0.0.1:6379')
  .action(async (flags: ContestantFlags & { queue: string; parallel: number }) => {
    const { serve } = await import('./queue/serve.ts');
    await serve(flags.queue, await contestants(flags, true), flags.parallel, tell);
  });

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : 2);
  const isBadInput = error instanceof InputError || (error instanceof Error && 'path' in error);
  const location = error instanceof InputError ? error.location : undefined;
  const place = location ? `${location.file}:${location.line}:${location.column}` : 'craigtab-bench';
  console.error(isBadInput ? printable(`${place}: error: ${error.message}`) : error);
  process.exit(isBadInput ? 2 : 4);
}

import type { Plan, PlanProblem } from '@craigtab/reformulate';
import { InputError } from '@craigtab/syntax';
import type { Command } from 'commander';
import type { SharedTime } from 'craigtab';
import { type Planned, plan, type Unplannable } from 'craigtab';
import { EXIT, warn } from '../errors.ts';
import { count, effortFlag, expressionFlag, namedFlag, type SearchFlags, toFlag, withSearchFlags } from '../flags.ts';
import { readSource } from '../input.ts';
import { jsonResult, reportUndecided, type Subject, szsLine, uncertified, withStatus } from '../outcome.ts';
import { startRun } from '../run.ts';
import { print, tell } from '../streams.ts';
import { FORMULA_FORMATS, formulaFields, writeResult } from '../write-result.ts';

interface Flags extends SearchFlags {
  readonly expression?: string;
  readonly all?: number;
  readonly named?: boolean;
  readonly effort?: number;
  readonly run?: string;
  readonly to: string;
}

export function addPlan(program: Command): void {
  const command = program
    .command('plan')
    .description('find a way to answer a query through access methods')
    .argument('[file]', "the problem in the plan notation, or PDQ's schema.xml; - for standard input")
    .argument('[query]', "PDQ's query.xml")
    .addOption(expressionFlag('the problem itself'))
    .addOption(toFlag([...FORMULA_FORMATS, 'sql']))
    .option('--all <n>', 'up to n different plans, cheapest first', count)
    .addOption(namedFlag())
    .addOption(effortFlag('comparing plans'))
    .option('--run <directory>', 'run the plan on one CSV file a relation, and print the rows as CSV or JSON');
  withSearchFlags(command).action((file: string | undefined, query: string | undefined, flags: Flags) =>
    withStatus(query ?? file, flags.to, () => findPlan(file, query, flags)),
  );
}

async function findPlan(file: string | undefined, query: string | undefined, flags: Flags): Promise<void> {
  if (flags.run !== undefined && (flags.all || !['text', 'json'].includes(flags.to))) {
    throw new InputError('--run prints the rows of one plan, so it goes with --to text or json, and not with --all.');
  }
  const run = await startRun(flags);
  const problem = await readProblem(file, query, flags, run);
  const result = await plan(problem, { ...run.options(), limit: flags.all, effort: flags.effort });
  const subject = { name: problem.name, hasConjecture: true };
  if (result.status === 'disproved') reportNoPlan(result, problem, subject, flags.to);
  else if (result.status !== 'proved') reportUndecided(result, subject, flags.to);
  else if (flags.run !== undefined) print(await rowsOf(result.plan, flags.run, flags.to, run));
  else print(await written(result, subject, flags));
}

async function readProblem(
  file: string | undefined,
  query: string | undefined,
  { expression }: Flags,
  run: SharedTime,
): Promise<PlanProblem> {
  const { parsePdq, parsePlanProblem } = await import('@craigtab/reformulate');
  if (expression !== undefined && file) throw new InputError('Give either a file or -e, not both.');
  if (expression !== undefined) return parsePlanProblem(expression, { file: 'expression' });
  if (!file) throw new InputError("Give a file in the plan notation, or PDQ's schema.xml and query.xml.");
  const source = await readSource(file, run);
  if (query) return parsePdq(source, await readSource(query, run));
  if (/^\s*</.test(source.text)) throw new InputError('XML takes two files: craigtab plan schema.xml query.xml');
  return parsePlanProblem(source.text, source);
}

async function written(
  { status, plans, backend, statistics }: Planned,
  subject: Subject,
  { to, named }: Flags,
): Promise<string> {
  const { writePlan, writeSql } = await import('@craigtab/reformulate');
  const texts = plans.map((each, at) => {
    const { cost, columns, formula } = each;
    const title = `plan${plans.length > 1 ? ` ${at + 1}` : ''}, cost ${cost}`;
    if (to === 'text') return `${title}\n${writePlan(each)}\n\n${writeResult('plan', formula, to, named)}`;
    if (to === 'sql') return `-- ${title}\n${writeSql(each)}`;
    if (to !== 'json') return writeResult(at === 0 ? 'plan' : `plan_${at + 1}`, formula, to, named);
    const steps = writePlan(each).split('\n');
    return jsonResult({ status, ...formulaFields(formula), columns, cost, steps, backend, statistics });
  });
  if (to === 'tptp') texts.unshift(szsLine(status, subject));
  return texts.join(to === 'text' || to === 'sql' ? '\n\n' : '\n');
}

async function rowsOf(found: Plan, directory: string, to: string, { checkpoint }: SharedTime): Promise<string> {
  const { runPlan } = await import('@craigtab/reformulate');
  const { csvSources, writeCsv } = await import('@craigtab/reformulate/node');
  const sources = await csvSources(found, directory, { onWarning: warn, checkpoint });
  const rows = await runPlan(found, sources, { checkpoint });
  if (to === 'json') return jsonResult({ status: 'proved', columns: found.columns, rows });
  return found.columns.length === 0 ? String(rows.length > 0) : writeCsv(found.columns, rows);
}

function reportNoPlan(result: Unplannable, { relations }: PlanProblem, subject: Subject, to: string): void {
  process.exitCode = EXIT.none;
  if (to === 'tptp') print(szsLine(result.status, subject));
  if (to === 'json') {
    print(jsonResult({ ...result }));
    return;
  }
  const causes = relations
    .filter(({ symbol }) => result.unreachable.includes(symbol.name))
    .map(({ symbol, attributes, methods }) => {
      const needs = methods.map(
        ({ name, inputs }) => `${name} needs ${inputs.map((at) => attributes[at]).join(' and ')}`,
      );
      return `  ${symbol.name}: ${needs.join('; ') || 'it has no access method'}`;
    });
  const basis = result.certified ? [] : [uncertified(result.backend)];
  (to === 'text' ? print : tell)(
    ['There is no plan. The rows that the query needs cannot be reached in:', ...causes, ...basis].join('\n'),
  );
}

import { type Functor, type Model, writeFormula, writeModel } from '@craigtab/syntax';
import type { Command } from 'commander';
import { type Defined, define, type Undefinable } from 'craigtab';
import { EXIT } from '../errors.ts';
import { effortFlag, expressionFlag, list, namedFlag, type SearchFlags, toFlag, withSearchFlags } from '../flags.ts';
import { readProblemArguments } from '../input.ts';
import { jsonResult, reportUndecided, type Subject, szsLine, uncertified, withStatus } from '../outcome.ts';
import { startRun } from '../run.ts';
import { print, tell } from '../streams.ts';
import { FORMULA_FORMATS, formulaFields, writeResult } from '../write-result.ts';

interface Flags extends SearchFlags {
  readonly expression?: string;
  readonly target?: string;
  readonly query?: string;
  readonly using: string[];
  readonly named?: boolean;
  readonly effort?: number;
  readonly to: string;
}

export function addDefine(program: Command): void {
  const command = program
    .command('define')
    .description('define a predicate, a function or a query in terms of other symbols')
    .argument('[file]', 'the theory; - for standard input')
    .addOption(expressionFlag('the theory itself'))
    .option('--target <symbol>', 'the predicate, function or constant to define, as name or name/arity')
    .option('--query <formula>', 'a formula with free variables to define, in place of --target')
    .requiredOption(
      '--using <symbols>',
      'what may be used: p in any way, q:+ only positively, r:- only negatively',
      list,
    )
    .addOption(toFlag([...FORMULA_FORMATS, 'sql']))
    .addOption(namedFlag())
    .addOption(effortFlag());
  withSearchFlags(command).action((file: string | undefined, flags: Flags) =>
    withStatus(file, flags.to, () => runDefine(file, flags)),
  );
}

async function runDefine(file: string | undefined, flags: Flags): Promise<void> {
  const run = await startRun(flags);
  const theory = await readProblemArguments([file], flags, run, 'axiom');
  const { target, query, using, effort, to } = flags;
  const result = await define(theory, { ...run.options(), target, query, using, effort });
  const subject = { name: theory.name, hasConjecture: true };
  if (result.status === 'disproved') reportNoDefinition(result, subject, to);
  else if (result.status !== 'proved') reportUndecided(result, subject, to);
  else print(await written(result, subject, flags));
}

async function written(result: Defined, subject: Subject, { to, named }: Flags): Promise<string> {
  const { status, definition, backend, statistics } = result;
  if (to === 'sql') return (await import('@craigtab/reformulate')).writeSql(result.toPlan());
  if (to === 'json') return jsonResult({ status, ...formulaFields(definition), backend, statistics });
  const text = writeResult('definition', definition, to, named);
  return to === 'tptp' ? `${szsLine(status, subject)}\n${text}` : text;
}

function reportNoDefinition(result: Undefinable, subject: Subject, to: string): void {
  const { status, models, elements, certified, backend, statistics } = result;
  process.exitCode = EXIT.none;
  if (to === 'tptp') print(szsLine(status, subject));
  if (to !== 'json') (to === 'text' ? print : tell)(['There is no definition.', ...explanation(result)].join('\n'));
  else {
    const stored = models?.map((model) => JSON.parse(writeModel(model, 'json')));
    print(jsonResult({ status, certified, models: stored, elements, backend, statistics }));
  }
}

/** The two models: first what they share, then where they differ. */
function explanation({ target, variables, models, elements, backend }: Undefinable): string[] {
  if (!models || !elements) return [uncertified(backend)];
  const linesOf = ({ tables, ...rest }: Model, keep: (symbol: Functor) => boolean): string[] =>
    writeModel({ ...rest, tables: new Map([...tables].filter(([symbol]) => keep(symbol))) })
      .split('\n')
      .flatMap((line) => (line ? `  ${line}` : []));
  const differs = (symbol: Functor): boolean =>
    new Set(models.map((model) => linesOf(model, (other) => other === symbol).join())).size > 1;
  const own = (model: Model): string[] => linesOf(model, differs).slice(model.sizes.size);
  const values = variables
    .map(({ name, sort }, at) => `${name} = ${models[0].numbers?.get(sort)?.[elements[at]] ?? elements[at]}`)
    .join(', ');
  return [
    `${writeFormula(target)} holds${values && ` for ${values}`} in the first of these models, but not in the second.`,
    'Both:',
    ...linesOf(models[0], (symbol) => !differs(symbol)),
    'First:',
    ...own(models[0]),
    'Second:',
    ...own(models[1]),
  ];
}

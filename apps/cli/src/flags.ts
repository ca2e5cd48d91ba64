import { type Command, InvalidArgumentError, Option } from 'commander';

export interface ProblemFlags {
  readonly expression?: string;
  readonly left?: string[];
}

export interface SearchFlags {
  readonly prover?: string[];
  readonly config?: string;
  readonly timeout?: number;
  readonly jobs?: number;
  readonly steps?: number;
  readonly memory?: number;
}

export const list = (text: string): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

function numberParser(what: string, accepts: (value: number) => boolean): (text: string) => number {
  return (text) => {
    if (text.trim() === '' || !accepts(Number(text))) throw new InvalidArgumentError(`Expected ${what}.`);
    return Number(text);
  };
}

export const count = numberParser('a whole number, at least 1', (value) => Number.isInteger(value) && value >= 1);
const amount = numberParser('a number, at least 0', (value) => value >= 0);

export function withProblemFlags(command: Command): Command {
  return command
    .addOption(expressionFlag('the problem itself'))
    .option('--left <names>', 'the formulas of F: names or globs, separated by commas', list);
}

export function withLimitFlags(command: Command): Command {
  return command.addOption(configFlag()).option(
    '--timeout <seconds>',
    'wall time for the whole run (default: 30)',
    numberParser('a number of seconds above 0', (value) => value > 0),
  );
}

export function withSearchFlags(command: Command): Command {
  return withLimitFlags(command)
    .option('--prover <names>', 'a backend, or several that race (default: portfolio)', list)
    .option('--jobs <n>', 'threads for the built-in provers (default: the cores, up to 4)', count)
    .option('--steps <n>', 'a limit on turns of search that is the same on every machine', count)
    .option('--memory <megabytes>', 'heap for each worker (default: 2048)', count);
}

export const expressionFlag = (what: string): Option =>
  new Option('-e, --expression <text>', `${what}, in place of a file`);

export const configFlag = (): Option =>
  new Option('--config <file>', 'the config; by default the nearest craigtab.config.json or .mjs');

export const effortFlag = (spentOn = 'a small result', usual = '1'): Option =>
  new Option('--effort <amount>', `work spent on ${spentOn}; 0 for none (default: ${usual})`).argParser(amount);

export const farkasFlag = (): Option =>
  new Option('--farkas <strength>', 'which interpolant of a sum of inequations to take').choices([
    'strongest',
    'strong',
    'weak',
    'weakest',
  ]);

export const goalsFlag = (): Option =>
  new Option('--goals <clauses>', 'where the connection prover starts; craigtab backends lists the values');

export const namedFlag = (): Option =>
  new Option('--named', 'give names to the parts that a result has more than once');

export const toFlag = (formats: readonly string[]): Option =>
  new Option('--to <format>', 'the output format').choices(formats).default('text');

export const kindFlag = (): Option =>
  new Option('--kind <kind>', 'the kind of interpolant').choices(['craig', 'horn', 'access']).default('craig');

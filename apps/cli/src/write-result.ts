import { writePieFormula } from '@craigtab/import-prolog';
import { type Formula, LimitError, type OutputFormat, writeFormula, writeProblem } from '@craigtab/syntax';
import { warn } from './errors.ts';
import { numbersRead } from './input.ts';

export const FORMULA_FORMATS = ['text', 'tptp', 'smtlib', 'prolog', 'latex', 'json'] as const;

/** Beyond this many atoms a formula is not printed as a tree. */
const LARGEST_TREE = 1_000_000;

/** A formula that is a command's result. In TPTP it is an annotated formula with this name. */
export function writeResult(name: string, formula: Formula, to: string, named = false): string {
  if (to === 'prolog') return writePieFormula(formula);
  const write = (options: { named: boolean }): string =>
    to === 'tptp'
      ? writeProblem({ statements: [{ name, role: 'plain', formula }] }, to, {
          ...options,
          numbers: numbersRead,
        }).trimEnd()
      : writeFormula(formula, to as OutputFormat, options);
  if (named || to === 'smtlib' || to === 'json') return write({ named });
  try {
    if (formula.size <= LARGEST_TREE) return write({ named: false });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  // Programs that read TPTP output count on exactly one formula, so there the names must be asked for.
  if (to === 'tptp')
    throw new LimitError(`The ${name} is too large to print as one formula; --named prints it.`, 'size');
  warn({ message: `The ${name} is too large to print as a tree, so its shared parts have names.` });
  return write({ named: true });
}

/** The fields of a JSON result that hold a formula: its text, and its stored form. */
export function formulaFields(formula: Formula): { text: string; formula: unknown } {
  return {
    text: writeFormula(formula, 'text', { named: formula.size > LARGEST_TREE }),
    formula: JSON.parse(writeFormula(formula, 'json')),
  };
}

import { InputError } from '../errors.ts';
import { readJson } from '../json/read-json.ts';
import { and, type Formula } from '../logic/formula.ts';
import { needsTheory } from '../logic/theories.ts';
import type { Problem } from '../problem.ts';
import { readSmtlib, readSmtlibFormula } from '../smtlib/read-smtlib.ts';
import { readText } from '../text/read-text.ts';
import { TptpFormulaReader } from '../tptp/formula-reader.ts';
import { TPTP_LEXICON } from '../tptp/lexicon.ts';
import { readTptp } from '../tptp/read-tptp.ts';
import { detectFormat, isAnnotated, isScript } from './detect-format.ts';
import type { FormulaOptions, ProblemOptions } from './options.ts';
import { Scanner } from './scanner.ts';
import { Signature } from './signature.ts';
import { Source } from './source.ts';

const READERS = { text: readText, tptp: readTptp, smtlib: readSmtlib, json: readJson };

/** Reads a problem. Its name is that of the file, without the directory and the extension. */
export function parseProblem(text: string, options: ProblemOptions = {}): Problem {
  const source = new Source(text, options.file);
  const read = READERS[options.format ?? detectFormat(source.text)];
  const { statements, warnings } = read(source, options);
  if (statements.length === 0) throw new InputError('Expected a formula, but there is none.', source.locate(0));
  return { name: source.name, statements, warnings };
}

/** Reads a formula: a bare one, or the conjunction of those in a text, such as `fof(interpolant, plain, …).` */
export function parseFormula(text: string, options: FormulaOptions = {}): Formula {
  const source = new Source(text, options.file);
  const symbols = [...(options.symbols ?? [])];
  try {
    return readFormula(source, { ...options, symbols });
  } catch (error) {
    // `(p a)` has no word that shows it to be SMT-LIB.
    if (!(error instanceof InputError) || options.format || !/^\s*[(|]/.test(source.text)) throw error;
    try {
      return readSmtlibFormula(source, { ...options, symbols });
    } catch (second) {
      throw second instanceof InputError ? error : second;
    }
  }
}

function readFormula(source: Source, options: FormulaOptions): Formula {
  const format = options.format ?? detectFormat(source.text);
  if (format === 'tptp' && !isAnnotated(source.text)) return readBareTptp(source, options);
  if (format === 'smtlib' && !isScript(source.text)) return readSmtlibFormula(source, options);
  const { statements, warnings = [] } = parseProblem(source.text, { ...options, format });
  const goal = statements.find(({ role }) => role === 'conjecture');
  if (goal && statements.length > 1) throw new InputError('Expected a formula, but found a problem.', goal.location);
  for (const warning of warnings) options.onWarning?.(warning);
  return and(statements.map(({ formula }) => formula));
}

function readBareTptp(source: Source, options: FormulaOptions): Formula {
  const scanner = new Scanner(source, TPTP_LEXICON, options.checkpoint);
  const isTyped =
    [...(options.symbols ?? [])].some(needsTheory) || /\$(?!true|false|distinct|i\b)[a-z]/.test(source.text);
  const reader = new TptpFormulaReader(scanner, new Signature(options.symbols), isTyped);
  const formula = reader.read();
  scanner.take('.');
  if (scanner.token.kind !== 'end') throw scanner.expected('a connective or the end of the formula');
  const [unbound] = reader.scope.free;
  if (unbound && !options.freeVariables)
    throw scanner.error(`Expected a quantifier for ${unbound[0].name}.`, unbound[1]);
  for (const warning of scanner.warnings) options.onWarning?.(warning);
  return formula;
}

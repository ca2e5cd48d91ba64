/**
 * Problems in the typed notation: statements, each ended by a line break, a comma, a semicolon or a full stop.
 *
 *     declare mother(person): person       a symbol with its sorts
 *     let both(x) := p(x) & q(x)           a name for a formula; `let term t := f(c)` names a term
 *     name (left, hypothesis): formula     the name and the tags are optional
 *     |=                                   what follows is to be proved
 */

import { InputError, type Location } from '../errors.ts';
import { BOOLEAN } from '../logic/functor.ts';
import { REAL } from '../logic/numeric-signature.ts';
import { type Variable, variable } from '../logic/term.ts';
import { hasTheory, needsTheory } from '../logic/theories.ts';
import { type Problem, ROLES, SIDES, type Statement } from '../problem.ts';
import type { FormulaOptions, ProblemOptions } from '../read/options.ts';
import { Scanner, type Token } from '../read/scanner.ts';
import { Signature } from '../read/signature.ts';
import type { Source } from '../read/source.ts';
import { termParentheses } from './arithmetic-reader.ts';
import type { TextContext } from './atom-reader.ts';
import { defaultSort, isName, readName, readSort } from './binders.ts';
import { TextFormulaReader } from './formula-reader.ts';
import { arithmeticLexicon, textLexicon } from './lexicon.ts';

type Label = Partial<Pick<Statement, 'name' | 'role' | 'side'>>;
type Unlabelled = Label & Omit<Statement, 'name' | 'role'>;

/** A text has arithmetic and arrays only if it cannot be read without. So `p(1)`, `-p` and a sort named `int` mean what they do in logic. */
export function readText(source: Source, given: FormulaOptions & ProblemOptions): Omit<Problem, 'name'> {
  const options = { ...given, symbols: [...(given.symbols ?? [])] };
  if (options.symbols.some(needsTheory)) return readStatements(source, options, true);
  try {
    return readStatements(source, options, false);
  } catch (plain) {
    if (!(plain instanceof InputError)) throw plain;
    try {
      const problem = readStatements(source, options, true);
      if (hasTheory(problem.statements.map(({ formula }) => formula))) return problem;
    } catch (error) {
      if (!(error instanceof InputError) || isLater(error.location, plain.location)) throw error;
    }
    throw plain;
  }
}

/** Of two readings that fail, the one that gets further is likely to be the one that was meant. */
function isLater(one?: Location, other?: Location): boolean {
  if (!one || !other) return false;
  const sign = /^([-+*/<>≤≥×·[]|div|mod)/.test([...(other.lineText ?? '')].slice(other.column - 1).join(''));
  return (
    (one.line - other.line || one.column - other.column) > 0 ||
    (sign && one.line === other.line && one.column === other.column)
  );
}

function readStatements(
  source: Source,
  options: FormulaOptions & ProblemOptions,
  arithmetic: boolean,
): Omit<Problem, 'name'> {
  const scanner = new Scanner(source, arithmetic ? arithmeticLexicon() : textLexicon(), options.checkpoint);
  const signature = new Signature(options.symbols);
  if (arithmetic) signature.defaultSort = REAL;
  const context = {
    scanner,
    signature,
    abbreviations: new Map(),
    freeVariables: options.freeVariables ?? false,
    termParentheses: arithmetic ? termParentheses(scanner) : undefined,
  };
  const premises: Unlabelled[] = [];
  let conclusions: Unlabelled[] | undefined;
  while (scanner.token.kind !== 'end') {
    if (!conclusions && scanner.take('|=')) conclusions = [];
    if (takeKeyword(scanner, 'declare')) readDeclaration(context);
    else if (takeKeyword(scanner, 'let')) readAbbreviation(context);
    else {
      if (conclusions?.length === 1) scanner.warn('All the formulas after "|=" are to be proved.', scanner.token.start);
      (conclusions ?? premises).push(readStatement(context));
    }
    const ended = scanner.take(',') || scanner.take(';') || scanner.take('.') || scanner.token.gap === 'line';
    if (!ended && !scanner.sees('|=') && scanner.token.text !== '')
      throw scanner.expected('a connective or the end of the formula');
  }
  if (conclusions?.length === 0) throw scanner.expected('a formula to prove');
  const isLone = !conclusions && premises.length === 1 && premises[0].name === undefined;
  if (isLone && options.loneFormula !== 'axiom') conclusions = premises.splice(0);
  return { statements: labelled(premises, conclusions ?? []), warnings: scanner.warnings };
}

/** Formulas without a name are f1, f2, … before the `|=` and g1, g2, … after it. */
function labelled(premises: readonly Unlabelled[], conclusions: readonly Unlabelled[]): Statement[] {
  const taken = new Set([...premises, ...conclusions].map(({ name }) => name));
  const label = (prefix: string, role: Statement['role']) => (statement: Unlabelled, at: number) => {
    let name = `${prefix}${at + 1}`;
    while (taken.has(name)) name += '_';
    return { name, role, ...statement };
  };
  return [...premises.map(label('f', 'axiom')), ...conclusions.map(label('g', 'conjecture'))];
}

/** A keyword is an ordinary name unless another name follows on its line. */
function takeKeyword(scanner: Scanner, keyword: string): boolean {
  if (scanner.token.kind !== 'word' || scanner.token.text !== keyword) return false;
  const next = scanner.after(scanner.token);
  if (next.kind === 'sign' || next.kind === 'end' || next.gap === 'line') return false;
  scanner.next();
  return true;
}

function readStatement(context: TextContext): Unlabelled {
  const { source, token } = context.scanner;
  const label = readLabel(context.scanner);
  const reader = new TextFormulaReader(context);
  return {
    ...label,
    formula: reader.read(),
    location: source.locate(token.start),
    locate: reader.scope.locator(source),
  };
}

function readLabel(scanner: Scanner): Label {
  if (!isName(scanner.token) && scanner.token.kind !== 'number') return {};
  let next = scanner.after(scanner.token);
  if (scanner.sees('(', next)) {
    do next = scanner.after(next);
    while (next.kind === 'word' || scanner.sees(',', next));
    if (scanner.sees(')', next)) next = scanner.after(next);
  }
  if (!scanner.sees(':', next)) return {};
  let label: Label = { name: readName(scanner, 'a name').text };
  readParenthesized(scanner, () => {
    const [side, role] = [
      SIDES.find((tag) => tag === scanner.token.text),
      ROLES.find((tag) => tag === scanner.token.text),
    ];
    if (!side && !role) throw scanner.expected(`one of ${[...SIDES, ...ROLES].join(', ')}`);
    label = { ...label, ...(side ? { side } : { role }) };
    scanner.next();
  });
  scanner.expect(':');
  return label;
}

function readParenthesized<Item>(scanner: Scanner, readItem: () => Item): Item[] {
  return scanner.token.gap !== 'line' && scanner.take('(') ? scanner.list(')', readItem) : [];
}

function readDeclaration(context: TextContext): void {
  const { scanner, signature } = context;
  const name = readName(scanner, 'the name of a symbol');
  const others: Token[] = [];
  while (seesMoreNames(context)) {
    scanner.take(',');
    others.push(readName(scanner, 'the name of a symbol'));
  }
  if (sortAfterNames(scanner)) {
    const advice = 'To give several symbols a sort other than a number or an array, write "declare" before each.';
    scanner.warn(`This declares only ${name.text}, as a proposition. ${advice}`, name.start);
  }
  const argumentSorts = readParenthesized(scanner, () => readSort(scanner, signature));
  if (name.kind === 'distinct' && (argumentSorts.length > 0 || !scanner.sees(':'))) {
    throw scanner.error('Expected a distinct object to be declared as a constant with a sort.', name.start);
  }
  const sort = scanner.take(':') ? readSort(scanner, signature) : BOOLEAN;
  for (const each of [name, ...others]) signature.declare(scanner, each, argumentSorts, sort);
  if (seesMoreNames(context) && scanner.take(',')) readDeclaration(context);
}

/** In a text with arithmetic, `, y: int` goes on with a declaration, and is not the formula `int` under the name y. */
function seesMoreNames({ scanner, termParentheses: hasArithmetic }: TextContext): boolean {
  return Boolean(hasArithmetic) && /^(int|rat|real|array)$/.test(sortAfterNames(scanner)?.text ?? '');
}

/** The token after `, y, z:`, if the line goes on like that. */
function sortAfterNames(scanner: Scanner): Token | undefined {
  let next = scanner.token;
  while (next.gap !== 'line' && (isName(next) || scanner.sees(',', next))) next = scanner.after(next);
  return next !== scanner.token && scanner.sees(':', next) ? scanner.after(next) : undefined;
}

function readAbbreviation(context: TextContext): void {
  const { scanner, signature, abbreviations } = context;
  const isTerm = takeKeyword(scanner, 'term');
  if (scanner.token.kind !== 'word') throw scanner.expected('a name without quotes');
  const { text: name, start } = readName(scanner, 'a name');
  const parameters = readParenthesized(scanner, (): Variable => {
    if (scanner.token.kind !== 'word') throw scanner.expected('a variable');
    return variable(
      readName(scanner, 'a variable').text,
      scanner.take(':') ? readSort(scanner, signature) : defaultSort(scanner, signature),
    );
  });
  if (new Set(parameters.map((each) => each.name)).size < parameters.length) {
    throw scanner.error(`Expected the parameters of ${name} to differ.`, start);
  }
  scanner.expect(':=');
  const reader = new TextFormulaReader({ ...context, freeVariables: false });
  reader.scope.enter(parameters);
  const body = isTerm ? reader.readTerm() : reader.read();
  if (abbreviations.has(name) || signature.has(name))
    throw scanner.error(`Expected a new name, but ${name} is in use.`, start);
  abbreviations.set(name, { parameters, body });
}

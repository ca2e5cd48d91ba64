/** TPTP's annotated formulas: `language(name, role, formula, source, useful information).` */
import type { Checkpoint, Location } from '../errors.ts';
import type { Formula } from '../logic/formula.ts';
import type { Functor } from '../logic/functor.ts';
import { Scanner } from '../read/scanner.ts';
import type { Scope } from '../read/scope.ts';
import { Signature, type SymbolLookup } from '../read/signature.ts';
import { Source } from '../read/source.ts';
import { TptpFormulaReader } from './formula-reader.ts';
import { type GeneralTerm, readGeneralTerm } from './general-term.ts';
import { readName, TPTP_LEXICON } from './lexicon.ts';
import { readDeclaration } from './types.ts';

/** A formula of a TPTP text as it is written, such as a step of a TSTP derivation. */
export interface AnnotatedFormula {
  readonly language: 'fof' | 'cnf' | 'tff' | 'tcf';
  readonly name: string;
  readonly role: string;
  /** Its free variables are left free. */
  readonly formula: Formula;
  readonly source?: GeneralTerm;
  readonly usefulInfo?: GeneralTerm;
  readonly location: Location;
}

/** The annotated formulas of a text without includes. Type declarations are applied and not listed. */
export function parseAnnotatedFormulas(
  text: string,
  options: { readonly file?: string; readonly lookup?: SymbolLookup; readonly checkpoint?: Checkpoint } = {},
): AnnotatedFormula[] {
  const scanner = new Scanner(new Source(text, options.file), TPTP_LEXICON, options.checkpoint);
  const signature = new Signature([], options.lookup);
  const formulas: AnnotatedFormula[] = [];
  while (scanner.token.kind !== 'end') {
    const read = readAnnotatedFormula(scanner, signature, 'fof, cnf or tff');
    if (read) formulas.push(read.annotated);
  }
  return formulas;
}

/** Reads up to the full stop. A type declaration goes into the signature and gives nothing. */
export function readAnnotatedFormula(
  scanner: Scanner,
  signature: Signature,
  wanted: string,
): { annotated: AnnotatedFormula; scope: Scope; numbers: readonly Functor[]; roleOffset: number } | undefined {
  const { text: language, start } = scanner.token;
  if (language === 'thf') throw scanner.error('Higher-order logic (thf) is not supported: expected fof, cnf or tff.');
  if (language !== 'fof' && language !== 'cnf' && language !== 'tff' && language !== 'tcf')
    throw scanner.expected(wanted);
  scanner.next();
  scanner.expect('(');
  const { text: name } = readName(scanner, 'the name of the formula');
  scanner.expect(',');
  const { text: role, start: roleOffset } = readName(scanner, 'a role, such as axiom');
  if (scanner.take('-')) readGeneralTerm(scanner);
  scanner.expect(',');
  if (role === 'logic') throw scanner.error('Non-classical logics are not supported: expected a formula.', roleOffset);

  const reader = new TptpFormulaReader(scanner, signature, language[0] === 't');
  const formula = role === 'type' ? void readDeclaration(scanner, signature) : reader.read();
  const source = scanner.take(',') ? readGeneralTerm(scanner) : undefined;
  const usefulInfo = scanner.take(',') ? readGeneralTerm(scanner) : undefined;
  scanner.expect(')', formula && !source ? 'a connective or ")"' : '")"');
  scanner.expect('.');
  if (!formula) {
    signature.declarations.add(name);
    return undefined;
  }
  const location = scanner.source.locate(start);
  return {
    annotated: { language, name, role, formula, source, usefulInfo, location },
    scope: reader.scope,
    numbers: [...reader.numbers],
    roleOffset,
  };
}

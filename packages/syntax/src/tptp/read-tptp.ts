/** TPTP problems: annotated formulas, includes, and Vampire's marks for the sides. */
import type { Warning } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { forall } from '../logic/formula.ts';
import { didYouMean } from '../nearest.ts';
import type { Problem, Statement } from '../problem.ts';
import type { ProblemOptions } from '../read/options.ts';
import { Scanner, type Token } from '../read/scanner.ts';
import { Signature } from '../read/signature.ts';
import { Source, tooLong } from '../read/source.ts';
import { readAnnotatedFormula } from './annotated-formulas.ts';
import { readGeneralTerm } from './general-term.ts';
import { readName, TPTP_LEXICON } from './lexicon.ts';
import { type Colour, readVampireMark, withColours } from './vampire-marks.ts';

const ROLES = new Map<string, Statement['role']>([
  ['conjecture', 'conjecture'],
  ['question', 'conjecture'],
  ['negated_conjecture', 'negated_conjecture'],
  ['hypothesis', 'hypothesis'],
  ['assumption', 'hypothesis'],
]);
const ASSERTED = /^(axiom|definition|lemma|theorem|corollary|plain|unknown|interpretation|fi_\w+)$/;

export function readTptp(source: Source, options: ProblemOptions): Omit<Problem, 'name'> {
  const reader = new ProblemReader(options);
  const statements = withColours(reader.read(source), reader.colours, (warning) => reader.warnings.push(warning));
  return { statements, warnings: reader.warnings };
}

class ProblemReader {
  readonly warnings: Warning[] = [];
  readonly colours: Colour[] = [];
  readonly #signature: Signature;
  readonly #including: string[] = [];
  readonly #files = new Map<string, readonly Statement[]>();
  readonly #names = new Set<string>();
  #length = 0;

  constructor(readonly options: ProblemOptions) {
    this.#signature = new Signature(options.symbols);
  }

  /** A file is read once, however often it is included, and gives each of its statements once. */
  read(source: Source): readonly Statement[] {
    this.#length += source.text.length;
    if (this.#length > LIMITS.inputLength) throw tooLong(source.file);
    this.#including.push(source.file);
    const scanner = new Scanner(source, TPTP_LEXICON, this.options.checkpoint);
    const parts = { none: new Set<Statement>(), left: new Set<Statement>(), right: new Set<Statement>() };
    const statements: Statement[] = [];
    let side: keyof typeof parts = 'none';
    while (scanner.token.kind !== 'end') {
      const { text } = scanner.token;
      if (text === 'vampire') side = readVampireMark(scanner, this.colours) ?? side;
      else {
        for (const statement of text === 'include' ? this.#include(scanner) : this.#statement(scanner)) {
          if (!parts[side].has(statement)) statements.push(side === 'none' ? statement : { ...statement, side });
          parts[side].add(statement);
        }
      }
    }
    this.#including.pop();
    this.#files.set(source.file, statements);
    this.warnings.push(...scanner.warnings);
    return statements;
  }

  #statement(scanner: Scanner): Statement[] {
    const read = readAnnotatedFormula(scanner, this.#signature, 'fof, cnf, tff or include');
    if (!read) return [];
    const { annotated, scope, numbers, roleOffset } = read;
    const { language, name, role, location } = annotated;
    const [unbound] = scope.free;
    if (unbound && language !== 'cnf') {
      scanner.warn(`No quantifier binds ${unbound[0].name}, so it is read as universal.`, unbound[1]);
    }
    if (!ROLES.has(role) && !ASSERTED.test(role)) {
      const suggestion = didYouMean(role, ['axiom', 'lemma', 'definition', ...ROLES.keys()]);
      scanner.warn(`The role ${role} is unknown, so the formula is asserted.${suggestion}`, roleOffset);
    }
    if (this.#names.has(name)) scanner.warn('Several formulas have one name, which stands for them all.', roleOffset);
    this.#names.add(name);
    const formula = forall([...scope.free.keys()], annotated.formula);
    const locate = scope.locator(scanner.source);
    const statement: Statement = { name, role: ROLES.get(role) ?? 'axiom', formula, location, locate };
    return [numbers.length > 0 ? { ...statement, numbers } : statement];
  }

  #include(scanner: Scanner): readonly Statement[] {
    scanner.next();
    scanner.expect('(');
    const path = readName(scanner, 'a file name in single quotes');
    const selection = scanner.take(',') ? readSelection(scanner) : undefined;
    if (scanner.take(',')) readGeneralTerm(scanner);
    scanner.expect(')');
    scanner.expect('.');

    const statements = this.#resolve(scanner, path);
    if (!selection) return statements;
    const present = new Set(statements.map(({ name }) => name));
    const missing = selection.find(({ text }) => !present.has(text) && !this.#signature.declarations.has(text));
    if (missing) {
      const suggestion = didYouMean(missing.text, present);
      throw scanner.error(`${path.text} has no formula named ${missing.text}.${suggestion}`, missing.start);
    }
    const wanted = new Set(selection.map(({ text }) => text));
    return statements.filter(({ name }) => wanted.has(name));
  }

  #resolve(scanner: Scanner, { text: name, start }: Token): readonly Statement[] {
    const { include } = this.options;
    if (!include) throw scanner.error(`${name} cannot be included: there are no files here.`, start);
    const found = include(name, scanner.source.file);
    if (!found) {
      const places = 'beside this file, under $TPTP or in the working directory';
      throw scanner.error(`Expected to find ${name} ${places}.`, start);
    }
    if (this.#including.includes(found.file)) {
      const cycle = [...this.#including.slice(this.#including.indexOf(found.file)), found.file];
      throw scanner.error(`The includes are circular: ${cycle.join(' includes ')}.`, start);
    }
    if (this.#including.length > LIMITS.includeDepth) {
      throw scanner.error(`The includes are nested deeper than the limit of ${LIMITS.includeDepth}.`, start);
    }
    return this.#files.get(found.file) ?? this.read(new Source(found.text, found.file));
  }
}

function readSelection(scanner: Scanner): Token[] | undefined {
  if (scanner.take('*')) return undefined;
  scanner.expect('[');
  return scanner.take(']') ? [] : scanner.list(']', () => readName(scanner, 'the name of a formula'));
}

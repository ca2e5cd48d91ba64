import { atom, type Expression, type Formula } from '../logic/formula.ts';
import { substitute } from '../logic/substitution.ts';
import type { Term, Variable } from '../logic/term.ts';
import { readApplication, readEquation, type TermGrammar } from '../read/application.ts';
import type { Scanner, Token } from '../read/scanner.ts';
import { Scope } from '../read/scope.ts';
import type { Application, Signature } from '../read/signature.ts';
import { readName } from './binders.ts';
import { looksLikeVariable } from './lexicon.ts';

/** What the statements of one text share. */
export interface TextContext {
  readonly scanner: Scanner;
  readonly signature: Signature;
  /** What `let` has named. */
  readonly abbreviations: Map<string, { readonly parameters: readonly Variable[]; readonly body: Expression }>;
  readonly freeVariables: boolean;
}

const ARITHMETIC = ['+', '*', '/', '<', '>', '<=', '>=', '≤', '≥', '×', '\\le', '\\leq', '\\ge', '\\geq', '\\cdot'];

/** Reads the atoms and terms of the typed notation. A name is a variable where a quantifier binds it. */
export class TextAtomReader implements TermGrammar {
  readonly scope = new Scope();
  readonly scanner: Scanner;

  constructor(readonly context: TextContext) {
    this.scanner = context.scanner;
  }

  atomic(): Formula {
    const { scanner } = this;
    const application = readApplication(this, 'a formula');
    if (scanner.sees('=') || scanner.sees('!=')) return readEquation(this, application);
    const { head, args } = application;
    const isVariable = head.kind === 'word' && args.length === 0 && this.scope.bound(head.text);
    const expanded = isVariable || this.#expand(application);
    if (head.kind === 'number' || head.kind === 'distinct' || (expanded && 'sort' in expanded)) {
      const what = isVariable ? 'variable' : 'term';
      throw scanner.error(`Expected a formula, but found the ${what} ${head.text}.`, head.start);
    }
    return expanded || atom(this.context.signature.symbolOf(scanner, application, true), args);
  }

  head(wanted: string): Token {
    const head = readName(this.scanner, wanted);
    const { kind, text } = this.scanner.token;
    if (kind === 'sign' && ARITHMETIC.includes(text)) {
      throw this.scanner.error(
        `Arithmetic is not supported: expected a named symbol, as in f(a, b), but found "${text}".`,
      );
    }
    return head;
  }

  /** A parenthesis on the next line starts the next statement. */
  opens(): boolean {
    return this.scanner.token.gap !== 'line' && this.scanner.take('(');
  }

  term(application: Application): Term {
    const { scanner, scope, context } = this;
    const { kind, text: name, start } = application.head;
    const isBare = kind === 'word' && application.args.length === 0;
    const known = (isBare && scope.bound(name)) || this.#expand(application);
    if (known && 'sort' in known) return known;
    if (known) throw scanner.error(`Expected a term, but ${name} is a formula.`, start);
    if (isBare && !context.signature.has(name)) {
      if (context.freeVariables && (looksLikeVariable(name) || /^[\p{Lu}_]/u.test(name)))
        return scope.unbound(name, start);
      if (looksLikeVariable(name) || scope.hasBound(name)) {
        scanner.warn(`No quantifier binds ${name} here, so it is read as a constant.`, start);
      }
    }
    if (application.head.kind === 'number') {
      const warning = 'Numbers are read as plain constants: there is no arithmetic, and two may be equal.';
      scanner.warn(warning, application.head.start);
    }
    return context.signature.term(scanner, application);
  }

  #expand({ head, args }: Application): Expression | undefined {
    const abbreviation = head.kind === 'word' ? this.context.abbreviations.get(head.text) : undefined;
    if (!abbreviation) return undefined;
    const { parameters, body } = abbreviation;
    if (parameters.length !== args.length || parameters.some(({ sort }, at) => sort !== args[at].sort)) {
      const sorts = parameters.map(({ sort }) => sort).join(', ');
      throw this.scanner.error(
        `Expected ${sorts ? `arguments of the sorts ${sorts}` : 'no arguments'} for ${head.text}.`,
        head.start,
      );
    }
    const changes = parameters
      .map((parameter, at) => [parameter, args[at]] as const)
      .filter(([from, to]) => from !== to);
    return substitute(body as Formula, new Map(changes));
  }
}

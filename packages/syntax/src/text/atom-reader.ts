import type { Expression, Formula } from '../logic/formula.ts';
import type { Sort } from '../logic/functor.ts';
import { substitute } from '../logic/substitution.ts';
import type { Term, Variable } from '../logic/term.ts';
import { readApplication, readEquation, type TermGrammar } from '../read/application.ts';
import { converted, fits } from '../read/numbers.ts';
import type { Scanner, Token } from '../read/scanner.ts';
import { Scope } from '../read/scope.ts';
import type { Application, Signature } from '../read/signature.ts';
import { ArithmeticReader } from './arithmetic-reader.ts';
import { readName, readSort } from './binders.ts';
import { looksLikeVariable } from './lexicon.ts';

/** What the statements of one text share. */
export interface TextContext {
  readonly scanner: Scanner;
  readonly signature: Signature;
  /** What `let` has named. */
  readonly abbreviations: Map<string, { readonly parameters: readonly Variable[]; readonly body: Expression }>;
  readonly freeVariables: boolean;
  /** In a text with arithmetic: where parentheses open that hold a term. */
  readonly termParentheses?: ReadonlySet<number>;
}

/** Reads the atoms and terms of the typed notation. A name is a variable where a quantifier binds it. */
export class TextAtomReader implements TermGrammar {
  readonly scope = new Scope();
  readonly scanner: Scanner;

  constructor(readonly context: TextContext) {
    this.scanner = context.scanner;
  }

  atomic(): Formula {
    if (this.context.termParentheses) return new ArithmeticReader(this).atomic();
    const application = readApplication(this, 'a formula');
    return this.scanner.sees('=') || this.scanner.sees('!=')
      ? readEquation(this, application)
      : this.predicate(application);
  }

  readTerm(): Term {
    return this.context.termParentheses
      ? new ArithmeticReader(this).term()
      : this.term(readApplication(this, 'a term'));
  }

  sort(): Sort {
    return readSort(this.scanner, this.context.signature);
  }

  isDeclared(name: string): boolean {
    return this.context.signature.has(name) || this.context.abbreviations.has(name);
  }

  predicate(application: Application): Formula {
    const { scanner } = this;
    const { head, args } = application;
    const isVariable = head.kind === 'word' && args.length === 0 && this.scope.bound(head.text);
    const expanded = isVariable || this.#expand(application);
    if (head.kind === 'number' || head.kind === 'distinct' || (expanded && 'sort' in expanded)) {
      const what = isVariable ? 'variable' : 'term';
      throw scanner.error(`Expected a formula, but found the ${what} ${head.text}.`, head.start);
    }
    return expanded || this.context.signature.atom(scanner, application);
  }

  head(wanted: string): Token {
    return readName(this.scanner, wanted);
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
        return scope.unbound(name, start, context.signature.defaultSort);
      if ((looksLikeVariable(name) && !context.termParentheses) || scope.hasBound(name)) {
        scanner.warn(`No quantifier binds ${name} here, so it is read as a constant.`, start);
      }
    }
    if (application.head.kind === 'number') {
      const warning = 'Numbers are read as plain constants: the text has no arithmetic, and two may be equal.';
      scanner.warn(warning, application.head.start);
    }
    return context.signature.term(scanner, application);
  }

  #expand({ head, args }: Application): Expression | undefined {
    const abbreviation = head.kind === 'word' ? this.context.abbreviations.get(head.text) : undefined;
    if (!abbreviation) return undefined;
    const { parameters, body } = abbreviation;
    if (parameters.length !== args.length || parameters.some(({ sort }, at) => !fits(args[at].sort, sort))) {
      const sorts = parameters.map(({ sort }) => sort).join(', ');
      throw this.scanner.error(
        `Expected ${sorts ? `arguments of the sorts ${sorts}` : 'no arguments'} for ${head.text}.`,
        head.start,
      );
    }
    const changes = parameters
      .map((parameter, at) => [parameter, converted(args[at], parameter.sort)] as const)
      .filter(([from, to]) => from !== to);
    return substitute(body as Formula, new Map(changes));
  }
}

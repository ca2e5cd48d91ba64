/**
 * TPTP's first-order formulas.
 *
 *     formula ::= unit | unit & … & unit | unit "|" … "|" unit | unit binary unit
 *     unit    ::= ( formula ) | ~ unit | ! [variables] : unit | ? [variables] : unit | atom | term = term | term != term
 */
import { and, atom, connective, FALSE, type Formula, iff, implies, not, or, TRUE } from '../logic/formula.ts';
import type { Functor } from '../logic/functor.ts';
import { compound, type Term, type Variable, variable } from '../logic/term.ts';
import { type Recursion, recurse } from '../logic/traverse.ts';
import { readApplication, readEquation, type TermGrammar } from '../read/application.ts';
import { distinct, MOST_DISTINCT } from '../read/distinct.ts';
import type { Scanner, Token } from '../read/scanner.ts';
import { Scope } from '../read/scope.ts';
import { type Application, equation, type Signature } from '../read/signature.ts';
import { isArithmeticWord, readArithmetic, readNumeral } from './arithmetic.ts';
import { isVariable, readName } from './lexicon.ts';
import { readSort } from './types.ts';

const BINARY: Record<string, (left: Formula, right: Formula) => Formula> = {
  '=>': implies,
  '<=': (left, right) => implies(right, left),
  '<=>': iff,
  '<~>': (left, right) => not(iff(left, right)),
  '~|': (left, right) => not(or([left, right])),
  '~&': (left, right) => not(and([left, right])),
};

/** Reads one formula. Its free variables stay free, and are listed in `scope`. */
export class TptpFormulaReader implements TermGrammar {
  readonly scope = new Scope();
  readonly numbers = new Set<Functor>();

  constructor(
    readonly scanner: Scanner,
    readonly signature: Signature,
    /** In tff a number has an arithmetic sort. */
    readonly typed: boolean,
  ) {}

  read(): Formula {
    return recurse(this.#formula(0));
  }

  *#formula(depth: number): Recursion<Formula> {
    const { scanner } = this;
    const operands = [this.#atomic() ?? (yield this.#unit(depth))];
    if (!this.#seesConnective()) return operands[0];
    const { text: sign } = scanner.next();
    const binary = BINARY[sign];
    do operands.push(this.#atomic() ?? (yield this.#unit(depth)));
    while (!binary && scanner.take(sign));
    if (this.#seesConnective()) {
      throw scanner.error(
        `Expected parentheses: TPTP has no precedence between "${sign}" and "${scanner.token.text}".`,
      );
    }
    return binary ? binary(operands[0], operands[1]) : connective(sign === '&' ? 'and' : 'or', operands);
  }

  #seesConnective(): boolean {
    const { kind, text } = this.scanner.token;
    return kind === 'sign' && (text === '&' || text === '|' || text in BINARY);
  }

  *#unit(depth: number): Recursion<Formula> {
    const { scanner } = this;
    scanner.checkNesting(depth);
    const { start } = scanner.token;
    if (scanner.take('~')) return not(this.#atomic() ?? (yield this.#unit(depth + 1)));
    if (scanner.take('(')) {
      const inner = yield this.#formula(depth + 1);
      scanner.expect(')', 'a connective or ")"');
      return inner;
    }
    const kind = scanner.take('!') ? 'forall' : scanner.take('?') ? 'exists' : undefined;
    if (!kind) throw scanner.expected('a formula');
    scanner.expect('[');
    const variables = scanner.list(']', () => this.#variable());
    scanner.expect(':');
    this.scope.enter(variables);
    return this.scope.quantify(kind, variables, this.#atomic() ?? (yield this.#unit(depth + 1)), start);
  }

  #variable(): Variable {
    const { scanner } = this;
    if (!isVariable(scanner.token)) throw scanner.expected('a variable, which starts with a capital letter');
    return variable(scanner.next().text, scanner.take(':') ? readSort(scanner) : undefined);
  }

  #atomic(): Formula | undefined {
    const { scanner } = this;
    if (scanner.token.kind === 'sign' && !this.#seesSignedNumber()) return undefined;
    const application = readApplication(this, 'a formula');
    if (scanner.sees('=') || scanner.sees('!=')) return readEquation(this, application);
    const { head, args } = application;
    if (isVariable(head) || head.kind === 'distinct' || head.kind === 'number') {
      const what = head.kind === 'word' ? 'variable' : 'term';
      throw scanner.error(`Expected a formula, but found the ${what} ${head.text}.`, head.start);
    }
    if (!isDefined(head)) return atom(this.signature.symbolOf(scanner, application, true), args);
    if (isArithmeticWord(head.text)) {
      const value = readArithmetic(scanner, application);
      if ('sort' in value) throw scanner.error(`Expected a formula, but ${head.text} is a function.`, head.start);
      return value;
    }
    if (head.text === '$distinct') return this.#distinct(application);
    if (args.length === 0 && /^\$(true|false)$/.test(head.text)) return head.text === '$true' ? TRUE : FALSE;
    throw scanner.error(`Expected no arguments after ${head.text}.`, head.start);
  }

  #distinct({ head, args }: Application): Formula {
    if (args.length > MOST_DISTINCT) {
      throw this.scanner.error(`$distinct has more than the limit of ${MOST_DISTINCT} arguments.`, head.start);
    }
    return distinct(args, (left, right) => equation(this.scanner, left, right, head.start));
  }

  #seesSignedNumber(): boolean {
    const { scanner } = this;
    return (scanner.sees('-') || scanner.sees('+')) && scanner.after(scanner.token).kind === 'number';
  }

  head(wanted: string): Token {
    const { scanner } = this;
    const sign = this.#seesSignedNumber() ? scanner.next() : undefined;
    const head = readName(scanner, wanted);
    const { text, start } = head;
    if (isDefined(head) && !/^\$(true|false|distinct)$/.test(text) && !(this.typed && isArithmeticWord(text))) {
      const cause = isArithmeticWord(text) ? 'Arithmetic needs tff' : `${text} is not supported`;
      throw scanner.error(`${cause}: expected $true, $false, $distinct or an ordinary symbol.`, start);
    }
    return sign?.text === '-' ? { ...head, text: `-${text}`, start: sign.start } : head;
  }

  opens(): boolean {
    return this.scanner.take('(');
  }

  term(application: Application): Term {
    const { head, args } = application;
    const value =
      isDefined(head) && isArithmeticWord(head.text) ? readArithmetic(this.scanner, application) : undefined;
    if (value && 'sort' in value) return value;
    if (isDefined(head)) throw this.scanner.error(`Expected a term, but ${head.text} is a formula.`, head.start);
    if (head.kind === 'number') return this.#number(application);
    if (!isVariable(head)) return this.signature.term(this.scanner, application);
    if (args.length > 0)
      throw this.scanner.error(`Expected a function, but found the variable ${head.text}.`, head.start);
    return this.scope.bound(head.text) ?? this.scope.unbound(head.text, head.start);
  }

  #number(application: Application): Term {
    const { scanner } = this;
    if (application.args.length > 0) throw scanner.error('A number takes no arguments.', application.head.start);
    if (this.typed) return readNumeral(scanner, application.head);
    scanner.warn('Numbers are read as constants that differ: fof and cnf have no arithmetic.', application.head.start);
    const symbol = this.signature.symbolOf(scanner, application, false);
    this.numbers.add(symbol);
    return compound(symbol);
  }
}

/** `$word` has a meaning that TPTP defines; `$$word` is some system's own symbol. */
function isDefined({ kind, text }: Token): boolean {
  return kind === 'word' && text[0] === '$' && text[1] !== '$';
}

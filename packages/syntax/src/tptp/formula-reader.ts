/**
 * TPTP's first-order formulas.
 *
 *     formula ::= unit | unit & … & unit | unit "|" … "|" unit | unit binary unit
 *     unit    ::= ( formula ) | ~ unit | ! [variables] : unit | ? [variables] : unit | atom | term = term | term != term
 */
import { and, atom, connective, equals, FALSE, type Formula, iff, implies, not, or, TRUE } from '../logic/formula.ts';
import type { Functor } from '../logic/functor.ts';
import { compound, type Term, type Variable, variable } from '../logic/term.ts';
import { type Recursion, recurse } from '../logic/traverse.ts';
import { readApplication, readEquation, type TermGrammar } from '../read/application.ts';
import { distinct, MOST_DISTINCT } from '../read/distinct.ts';
import type { Scanner, Token } from '../read/scanner.ts';
import { Scope } from '../read/scope.ts';
import { type Application, equation, type Signature } from '../read/signature.ts';
import { isArithmeticWord, readArithmetic, readNumeral } from './arithmetic.ts';
import { ExtendedReader, type Value } from './extended-reader.ts';
import { isVariable, readName } from './lexicon.ts';
import { TPTP_TRUTH, tptpTruth } from './truth-values.ts';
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
  readonly #extended: ExtendedReader | undefined;

  constructor(
    readonly scanner: Scanner,
    readonly signature: Signature,
    /** In tff a number has an arithmetic sort. */
    readonly typed: boolean,
  ) {
    this.#extended = typed ? new ExtendedReader(this) : undefined;
  }

  read(): Formula {
    const { start } = this.scanner.token;
    const formula = this.#asFormula(recurse(this.value(0)), start);
    return this.#extended?.choices.close(formula) ?? formula;
  }

  /** Only in tff can it be anything but a formula. */
  *value(depth: number): Recursion<Value> {
    const { scanner } = this;
    const { start } = scanner.token;
    const first = this.#atomic() ?? (yield this.#unit(depth));
    if (!this.#seesConnective()) return first;
    const operands = [this.#asFormula(first, start)];
    const { text: sign } = scanner.next();
    const binary = BINARY[sign];
    do operands.push(this.#atomic() ?? this.#asFormula(yield this.#unit(depth), start));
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

  #asFormula(value: Value, offset: number): Formula {
    return this.#extended?.asFormula(value, offset) ?? (value as Formula);
  }

  *#unit(depth: number): Recursion<Value> {
    const { scanner } = this;
    scanner.checkNesting(depth);
    const { start } = scanner.token;
    if (scanner.take('~')) return not(this.#atomic() ?? this.#asFormula(yield this.#unit(depth + 1), start));
    if (this.#extended && !scanner.sees('!') && !scanner.sees('?')) return yield* this.#extended.atom(depth);
    if (scanner.take('(')) {
      const inner = yield this.value(depth + 1);
      scanner.expect(')', 'a connective or ")"');
      return inner;
    }
    const kind = scanner.take('!') ? 'forall' : scanner.take('?') ? 'exists' : undefined;
    if (!kind) throw scanner.expected('a formula');
    scanner.expect('[');
    const variables = scanner.list(']', () => this.#variable());
    scanner.expect(':');
    this.scope.enter(variables);
    const body = this.#atomic() ?? this.#asFormula(yield this.#unit(depth + 1), start);
    const formula = this.scope.quantify(kind, variables, this.#extended?.choices.close(body, variables) ?? body, start);
    // A variable ranges over both truth values only if the formula mentions both.
    return variables.some(({ sort }) => sort === TPTP_TRUTH)
      ? and([not(equals(tptpTruth(true), tptpTruth(false))), formula])
      : formula;
  }

  #variable(): Variable {
    const { scanner } = this;
    if (!isVariable(scanner.token)) throw scanner.expected('a variable, which starts with a capital letter');
    const { text, start } = scanner.next();
    // What a `$let` has defined may hold an outer variable of the same name.
    const name = this.#extended?.lets.length && this.scope.bound(text) ? `${text}\\${start}` : text;
    const sort = scanner.take(':') ? readSort(scanner) : undefined;
    if (sort === TPTP_TRUTH && !this.typed) throw scanner.error('A variable of the type $o needs tff.', start);
    return variable(name, sort);
  }

  #atomic(): Formula | undefined {
    const { scanner } = this;
    if (this.#extended || (scanner.token.kind === 'sign' && !this.#seesSignedNumber())) return undefined;
    const application = readApplication(this, 'a formula');
    return scanner.sees('=') || scanner.sees('!=') ? readEquation(this, application) : this.predicate(application);
  }

  predicate(application: Application): Formula {
    const { scanner } = this;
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
      const cause = isArithmeticWord(text)
        ? 'Arithmetic needs tff'
        : /^\$(ite|let)$/.test(text)
          ? `${text} needs tff`
          : `${text} is not supported`;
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

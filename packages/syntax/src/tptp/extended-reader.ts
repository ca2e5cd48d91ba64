/**
 * What the extended form of tff adds: formulas as arguments and as variables, `$ite` and `$let`.
 *
 *     atom    ::= operand | operand = operand | operand != operand
 *     operand ::= name | name(formula, …) | ( formula ) | $ite(formula, formula, formula) | $let(types, definitions, formula)
 */
import { and, type Expression, equals, FALSE, type Formula, iff, implies, not, or, TRUE } from '../logic/formula.ts';
import { BOOLEAN, type Sort } from '../logic/functor.ts';
import { substitute } from '../logic/substitution.ts';
import { type Term, type Variable, variable } from '../logic/term.ts';
import type { Recursion } from '../logic/traverse.ts';
import type { Scanner, Token } from '../read/scanner.ts';
import type { Scope } from '../read/scope.ts';
import { type Application, equation, type Signature } from '../read/signature.ts';
import { Choices } from '../smtlib/choices.ts';
import { isVariable, readName } from './lexicon.ts';
import { TPTP_TRUTH, tptpTruth } from './truth-values.ts';
import { readType } from './types.ts';

/** Until it is used, a name that is not declared may be a function or a predicate. */
export type Value = Expression | Application;

/** What the reader of plain formulas does for this one. */
interface Plain {
  readonly scanner: Scanner;
  readonly signature: Signature;
  readonly scope: Scope;
  head(wanted: string): Token;
  term(application: Application): Term;
  predicate(application: Application): Formula;
  /** A formula, or a lone operand. */
  value(depth: number): Recursion<Value>;
}

interface Definition {
  readonly parameters: readonly Variable[];
  readonly body: Expression;
}

const isTruth = (value: Value): boolean => !('head' in value) && (!('sort' in value) || value.sort === TPTP_TRUTH);

export class ExtendedReader {
  readonly choices = new Choices();
  /** What each `$let` around this place defines, the innermost last. */
  readonly lets: Map<string, Definition>[] = [];

  constructor(private readonly plain: Plain) {}

  *atom(depth: number): Recursion<Value> {
    const { scanner } = this.plain;
    const left = yield* this.#operand(depth, 'a formula');
    if (!scanner.sees('=') && !scanner.sees('!=')) return left;
    const { text, start } = scanner.next();
    const right = yield* this.#operand(depth, 'a term');
    const equal =
      isTruth(left) || isTruth(right)
        ? iff(this.asFormula(left, start), this.asFormula(right, start))
        : equation(scanner, this.#asTerm(left), this.#asTerm(right), start);
    return text === '=' ? equal : not(equal);
  }

  asFormula(value: Value, offset: number): Formula {
    if ('head' in value) return this.plain.predicate(value);
    if (!('sort' in value)) return value;
    if (value.sort === TPTP_TRUTH)
      return value.ground ? (value === tptpTruth(true) ? TRUE : FALSE) : equals(value, tptpTruth(true));
    throw this.plain.scanner.error('Expected a formula, but found a term.', offset);
  }

  #asTerm(value: Value, wanted?: Sort): Term {
    if ('head' in value && wanted !== TPTP_TRUTH) return this.plain.term(value);
    if ('sort' in value && value.sort !== TPTP_TRUTH) return value;
    return this.choices.choose(this.asFormula(value, 0), tptpTruth(true), tptpTruth(false));
  }

  *#operand(depth: number, wanted: string): Recursion<Value> {
    const { scanner, signature, scope } = this.plain;
    scanner.checkNesting(depth);
    if (scanner.take('(')) {
      const inner = yield this.plain.value(depth + 1);
      scanner.expect(')', 'a connective or ")"');
      return inner;
    }
    if (scanner.token.kind === 'word' && scanner.token.text === '$let') return yield* this.#let(depth);
    const head =
      scanner.token.kind === 'word' && scanner.token.text === '$ite' ? scanner.next() : this.plain.head(wanted);
    const values: Value[] = [];
    if (scanner.take('(')) {
      do values.push(yield this.plain.value(depth + 1));
      while (scanner.take(','));
      scanner.expect(')', '"," or ")"');
    }
    if (head.kind === 'word' && head.text === '$ite') return this.#conditional(head, values);
    const bound = isVariable(head) && values.length === 0 ? scope.bound(head.text) : undefined;
    if (bound?.sort === TPTP_TRUTH) return bound;
    const defined = isVariable(head) ? undefined : this.lets.findLast((each) => each.has(head.text))?.get(head.text);
    if (defined) return this.#expanded(head, defined, values);
    const predicate = signature.find(head.text, values.length, true);
    const symbol = signature.find(head.text, values.length, false) ?? predicate;
    const application = { head, args: values.map((value, at) => this.#asTerm(value, symbol?.argumentSorts[at])) };
    const isFormula = head.kind === 'word' && /^\$(true|false|distinct|less|greater|is_)/.test(head.text);
    return isFormula || (predicate && symbol === predicate && !isVariable(head))
      ? this.plain.predicate(application)
      : application;
  }

  #conditional({ start }: Token, values: readonly Value[]): Value {
    const { scanner } = this.plain;
    if (values.length !== 3) throw scanner.error('Expected three arguments for $ite.', start);
    const condition = this.asFormula(values[0], start);
    if (values.slice(1).some(isTruth))
      return and([
        implies(condition, this.asFormula(values[1], start)),
        or([condition, this.asFormula(values[2], start)]),
      ]);
    const [then, otherwise] = equation(scanner, this.#asTerm(values[1]), this.#asTerm(values[2]), start).args;
    return this.choices.choose(condition, then, otherwise);
  }

  /** The definitions of one `$let` do not see each other. */
  *#let(depth: number): Recursion<Value> {
    const { scanner, scope } = this.plain;
    scanner.next();
    scanner.expect('(');
    const typing = (): [string, Sort[]] => {
      const { name, sorts } = readType(scanner);
      return [name.text, sorts];
    };
    const types = new Map(scanner.take('[') ? scanner.list(']', typing) : [typing()]);
    scanner.expect(',');
    const [definitions, isList] = [new Map<string, Definition>(), scanner.take('[')];
    do {
      const { text, start } = readName(scanner, 'the name of a symbol');
      const names = scanner.take('(') ? scanner.list(')', () => readName(scanner, 'a variable')) : [];
      const sorts = types.get(text);
      if (sorts?.length !== names.length + 1 || !names.every(isVariable))
        throw scanner.error(`Expected ${text} to have a type in this $let, and a variable for each argument.`, start);
      const parameters = names.map((name, at) => variable(`${name.text}\\${depth}`, sorts[at]));
      scanner.expect(':=');
      scope.enter(parameters);
      const value = yield this.plain.value(depth + 1);
      const body = sorts[names.length] === BOOLEAN ? this.asFormula(value, start) : this.#asTerm(value);
      scope.leave(parameters);
      if ('sort' in body && body.sort !== sorts[names.length])
        throw scanner.error(`The definition of ${text} has another sort than its type.`, start);
      definitions.set(text, { parameters, body });
    } while (isList && scanner.take(','));
    if (isList) scanner.expect(']');
    scanner.expect(',');
    this.lets.push(definitions);
    const result = yield this.plain.value(depth + 1);
    this.lets.pop();
    scanner.expect(')');
    return result;
  }

  #expanded({ text, start }: Token, { parameters, body }: Definition, values: readonly Value[]): Expression {
    const args = values.map((value, at) => this.#asTerm(value, parameters[at]?.sort));
    if (args.length !== parameters.length || args.some(({ sort }, at) => sort !== parameters[at].sort))
      throw this.plain.scanner.error(`Expected the arguments of ${text} to fit its type.`, start);
    const given = new Map(parameters.map((each, at) => [each, args[at]]));
    for (const [chosen, [condition, then, otherwise]] of this.choices.within(body))
      given.set(
        chosen,
        this.choices.choose(substitute(condition, given), substitute(then, given), substitute(otherwise, given)),
      );
    return substitute(body as Formula, given);
  }
}

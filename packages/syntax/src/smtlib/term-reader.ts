/** The terms of SMT-LIB. One of the sort `Bool` is read as a formula, and any other as a term. */
import type { Checkpoint } from '../errors.ts';
import { arrayParts } from '../logic/array-sort.ts';
import { and, atom, type Expression, equals, FALSE, type Formula, not, quantified, TRUE } from '../logic/formula.ts';
import { BOOLEAN, type Functor, type Sort } from '../logic/functor.ts';
import { INTEGER } from '../logic/numeric-signature.ts';
import { compound, type Term, type Variable, variable } from '../logic/term.ts';
import { type Recursion, recurse } from '../logic/traverse.ts';
import { holds, TRUTH, truthTerm } from '../logic/truth-values.ts';
import { converted, fits } from '../read/numbers.ts';
import { ARITHMETIC, applyArithmetic, divisible, isNumeral, readNumeral } from './arithmetic.ts';
import { applyArrays, isArrayWord } from './arrays.ts';
import { attributesOf, patternHeads } from './attributes.ts';
import { Choices } from './choices.ts';
import { applyCore, sortOf } from './core.ts';
import type { Declarations, Macro } from './declarations.ts';
import { CORE } from './names.ts';
import { expected, itemsIn, nameIn, type SExpression, SmtError } from './s-expressions.ts';
import { missingTheory } from './theories.ts';

/** What `let`, quantifiers and parameters have bound; the last value of a name is in force. */
type Bindings = Map<string, Expression[]>;

/** A long session keeps no more for one macro. */
const MOST_EXPANSIONS = 10_000;

export class SmtTermReader {
  readonly choices = new Choices();
  /** The heads of the patterns in the last term. */
  readonly triggers = new Set<string>();
  /** The sort of a numeral without a point. */
  wholeSort: Sort = INTEGER;
  /** How many quantifiers around the current place use each name. */
  readonly #quantified = new Map<string, number>();
  /** The terms that have got their names, which a macro's next expansion must not give again. */
  readonly #named = new WeakSet<SExpression>();
  /** The `let`s and expansions of macros around the current place. */
  #lets = 0;
  #count = 0;

  constructor(
    readonly declarations: Declarations,
    readonly checkpoint?: Checkpoint,
  ) {}

  /** The term's value, in which each `ite` on terms is a free variable until `choices` closes it. */
  read(term: SExpression, parameters: readonly Variable[] = []): Expression {
    this.#quantified.clear();
    this.triggers.clear();
    this.#lets = 0;
    for (const { name } of parameters) this.#quantified.set(name, 1);
    return recurse(this.#term(term, new Map(parameters.map((each) => [each.name, [meaningOf(each)]]))));
  }

  readFormula(term: SExpression): Formula {
    return this.#asFormula(this.read(term), term);
  }

  /** Reads `((name sort) …)`. */
  readVariables(list: SExpression): Variable[] {
    const variables = itemsIn(list, 'a list of variables').map((pair) => {
      const [name, sort] = itemsIn(pair, '(variable sort)', 2);
      return variable(nameIn(name, 'a variable'), this.declarations.readSort(sort));
    });
    if (new Set(variables.map(({ name }) => name)).size < variables.length)
      throw new SmtError('Expected the variables to differ.', list);
    return variables;
  }

  #asFormula(value: Expression, place: SExpression): Formula {
    if (!('sort' in value)) return value;
    throw new SmtError(
      `Expected a term of the sort Bool, but this has the sort ${this.declarations.sort(value.sort)}.`,
      place,
    );
  }

  *#term(term: SExpression, bindings: Bindings): Recursion<Expression> {
    if (++this.#count % 4096 === 0) this.checkpoint?.();
    if (term.kind !== 'list') return this.#leaf(term, bindings) ?? (yield* this.#use(term, []));
    if (term.items.length === 0) throw expected('a term', term);
    let head = term.items[0];
    const word = head.kind === 'symbol' ? head.text : '';
    if (word === 'let') return yield* this.#let(term, bindings);
    if (word === 'forall' || word === 'exists') return yield* this.#quantifier(word, term, bindings);
    if (word === '!') return yield* this.#annotated(term, bindings);
    if (word === 'match') throw missingTheory(head);
    if (word === 'lambda' && !this.declarations.isTaken(word))
      throw new SmtError('lambda is not supported.', head, true);
    if (word === 'as') {
      const [, name, sort] = itemsIn(term, '(as name sort)', 3);
      const value = yield this.#term(name, bindings);
      const wanted = this.declarations.readSort(sort);
      if (fits(sortOf(value), wanted)) return 'sort' in value ? converted(value, wanted) : value;
      throw expected(`the sort ${this.declarations.sort(sortOf(value))}`, sort);
    }
    const { 0: mark, 1: name, 2: index } = word === '_' ? term.items : head.items;
    const isDivisible = word !== '_' && mark?.text === '_' && name?.text === 'divisible' && index;
    if (mark?.text === '_' && name && !isDivisible)
      throw missingTheory(name) ?? new SmtError(`(_ ${name.text} …) is not supported.`, name, true);
    const ascribed = mark?.text === 'as' && name && this.declarations.readSort(itemsIn(head, '(as name sort)', 3)[2]);
    if (ascribed) head = name;
    const constantSort = ascribed && head.text === 'const' && arrayParts(ascribed) ? ascribed : undefined;
    // The error for a missing theory comes before any in the arguments.
    const isKnown =
      isDivisible ||
      constantSort ||
      isArrayWord(head.text) ||
      CORE.test(nameIn(head, 'a function')) ||
      ARITHMETIC.test(head.text) ||
      this.declarations.isTaken(head.text);
    if (!isKnown) throw this.declarations.notFound(head, []);
    const args: Expression[] = [];
    for (let at = 1; at < term.items.length; at++) {
      const item = term.items[at];
      args.push((item.kind !== 'list' && this.#leaf(item, bindings)) || (yield this.#term(item, bindings)));
    }
    if (constantSort)
      return applyArrays(
        head,
        args.map((arg) => this.#asTerm(arg)),
        this.declarations,
        constantSort,
      );
    return isDivisible ? divisible(index, args) : (this.#apply(head, args) ?? (yield* this.#use(head, args)));
  }

  #leaf(token: SExpression, bindings: Bindings): Expression | undefined {
    if (token.kind === 'string') throw missingTheory(token);
    return bindings.get(nameIn(token, 'a term'))?.at(-1) ?? this.#apply(token, []);
  }

  #meaningOf({ text }: SExpression, args: readonly Expression[]): Functor | Macro | undefined {
    if (!this.declarations.isTaken(text)) return undefined;
    const sorts = args.map(sortOf);
    return this.declarations.find(text, sorts) ?? this.declarations.find(text, sorts, fits);
  }

  /** Nothing for a macro, which takes a recursive call. */
  #apply(head: SExpression, args: readonly Expression[]): Expression | undefined {
    const meaning = this.#meaningOf(head, args);
    if (meaning && 'body' in meaning) return undefined;
    if (meaning) {
      const terms = fitted(args, meaning).map((arg) => this.#asTerm(arg));
      return meaning.sort === BOOLEAN ? atom(meaning, terms) : compound(meaning, terms);
    }
    if (CORE.test(head.text)) return applyCore(head, args, this.choices);
    if (args.length === 0 && isNumeral(head)) return readNumeral(head, this.wholeSort);
    if (ARITHMETIC.test(head.text) && args.length > 0) return applyArithmetic(head, args, this.choices);
    if (
      isArrayWord(head.text) &&
      args.length > 0 &&
      !(this.declarations.isTaken(head.text) && !arrayParts(sortOf(args[0])))
    )
      return applyArrays(
        head,
        args.map((arg) => this.#asTerm(arg)),
        this.declarations,
      );
    throw this.declarations.notFound(head, args.map(sortOf));
  }

  *#use(head: SExpression, args: readonly Expression[]): Recursion<Expression> {
    const macro = this.#meaningOf(head, args) as Macro;
    return yield this.#expand(macro, fitted(args, macro));
  }

  #asTerm(value: Expression): Term {
    if ('sort' in value) return value;
    return value === TRUE || value === FALSE
      ? truthTerm(value === TRUE)
      : this.choices.choose(value, truthTerm(true), truthTerm(false));
  }

  *#expand({ parameters, body, sort, expansions }: Macro, args: readonly Expression[]): Recursion<Expression> {
    const key = args.map(({ id }) => id).join();
    this.#lets++;
    const found =
      expansions.get(key)?.value ?? (yield this.#term(body, new Map(parameters.map((name, at) => [name, [args[at]]]))));
    this.#lets--;
    const value = sort && 'sort' in found ? converted(found, sort) : found;
    if (this.#lets === 0 && expansions.size > MOST_EXPANSIONS) expansions.clear();
    expansions.set(key, { args, value });
    return value;
  }

  *#let(term: SExpression, bindings: Bindings): Recursion<Expression> {
    const [, list, body] = itemsIn(term, '(let ((name term) …) term)', 3);
    const values = new Map<string, Expression>();
    for (const pair of itemsIn(list, 'a list of bindings')) {
      const [name, value] = itemsIn(pair, '(name term)', 2);
      if (values.has(nameIn(name, 'a name'))) throw expected('a name that this let has not bound', name);
      values.set(name.text, yield this.#term(value, bindings));
    }
    this.#lets++;
    const result = yield* this.#under(values, body, bindings);
    this.#lets--;
    return result;
  }

  *#under(values: ReadonlyMap<string, Expression>, body: SExpression, bindings: Bindings): Recursion<Expression> {
    for (const [name, value] of values) {
      if (!bindings.has(name)) bindings.set(name, []);
      bindings.get(name)?.push(value);
    }
    const result = yield this.#term(body, bindings);
    for (const name of values.keys()) {
      bindings.get(name)?.pop();
      if (bindings.get(name)?.length === 0) bindings.delete(name);
    }
    return result;
  }

  /** Under a `let`, a variable that shadows another gets a new name, since a value may hold the outer one. */
  *#quantifier(kind: 'forall' | 'exists', term: SExpression, bindings: Bindings): Recursion<Expression> {
    const [, list, body] = itemsIn(term, `(${kind} ((variable sort) …) term)`, 3);
    const written = this.readVariables(list);
    const variables = written.map(({ name, sort }) => {
      const outer = this.#quantified.get(name) ?? 0;
      this.#quantified.set(name, outer + 1);
      return variable(outer > 0 && this.#lets > 0 ? `${name}\\${outer}` : name, sort);
    });
    const values = new Map(written.map(({ name }, at) => [name, meaningOf(variables[at])]));
    const inner = this.#asFormula(yield* this.#under(values, body, bindings), body);
    for (const { name } of written) this.#quantified.set(name, (this.#quantified.get(name) as number) - 1);
    const formula = quantified(kind, variables, this.choices.close(inner, variables));
    // The variable ranges over both truth values only if the formula mentions both.
    return variables.some(({ sort }) => sort === TRUTH)
      ? and([not(equals(truthTerm(true), truthTerm(false))), formula])
      : formula;
  }

  *#annotated(term: SExpression, bindings: Bindings): Recursion<Expression> {
    if (term.items.length < 3) throw new SmtError('Expected (! term :attribute …).', term);
    const value = yield this.#term(term.items[1], bindings);
    for (const name of patternHeads(term)) this.triggers.add(name);
    if (this.#named.has(term)) return value;
    for (const name of attributesOf(term, ':named')) {
      if (bindings.size > 0 && !this.choices.isClosed(value))
        throw new SmtError('Expected a named term to have no free variables.', name);
      const expansions = new Map([['', { args: [], value }]]);
      this.declarations.addFunction(name, { parameters: [], argumentSorts: [], body: term, expansions });
    }
    this.#named.add(term);
    return value;
  }
}

const fitted = (args: readonly Expression[], { argumentSorts }: Functor | Macro): Expression[] =>
  args.map((arg, at) => ('sort' in arg ? converted(arg, argumentSorts[at]) : arg));

function meaningOf(bound: Variable): Expression {
  return bound.sort === TRUTH ? holds(bound) : bound;
}

import { arrayParts, arraySort } from '../logic/array-sort.ts';
import type { Expression } from '../logic/formula.ts';
import { BOOLEAN, type Functor, type Sort } from '../logic/functor.ts';
import { INTEGER, isNumeric, REAL } from '../logic/numeric-signature.ts';
import { type Recursion, recurse } from '../logic/traverse.ts';
import { TRUTH } from '../logic/truth-values.ts';
import { didYouMean } from '../nearest.ts';
import { CORE, type SmtNames, smtSymbol } from './names.ts';
import { expected, isWord, nameIn, type SExpression, SmtError } from './s-expressions.ts';
import { missingTheory } from './theories.ts';

/** A function that `define-fun` or `:named` has defined. It is expanded where it is used. */
export interface Macro {
  readonly parameters: readonly string[];
  readonly argumentSorts: readonly Sort[];
  readonly body: SExpression;
  /** The declared sort, to which an integer is converted. */
  readonly sort?: Sort;
  /** The expansions so far, by the ids of the arguments, which are kept alive with them. */
  readonly expansions: Map<string, { args: readonly Expression[]; value: Expression }>;
}

type SortConstructor = { arity: number } | { parameters: readonly string[]; body: SExpression };

const LONGEST_SORT = 10_000;
/** A script may declare `Int`, `Real` and `Array` for itself. */
const BUILT_IN_SORTS = new Map([
  ['Bool', TRUTH],
  ['Int', INTEGER],
  ['Real', REAL],
]);

/** The sorts and functions in force. As the sort of an argument, `Bool` is `TRUTH`. */
export class Declarations implements SmtNames {
  readonly #sorts = new Map<string, SortConstructor>();
  readonly #functions = new Map<string, (Functor | Macro)[]>();
  /** The names that were declared without bars, though they need them, are written back in the same way. */
  readonly #bare = new Set<string>();
  readonly #undo: (() => void)[] = [];

  /** A point to which `restore` can go back. */
  get mark(): number {
    return this.#undo.length;
  }

  restore(mark: number): void {
    while (this.#undo.length > mark) this.#undo.pop()?.();
  }

  addSort(name: SExpression, sort: SortConstructor): void {
    const text = nameIn(name, 'the name of a sort');
    if (text === 'Bool' || this.#sorts.has(text)) throw new SmtError(`The sort ${text} is already declared.`, name);
    this.#sorts.set(text, sort);
    this.#undo.push(() => this.#sorts.delete(text));
  }

  /** A name can be declared again for other sorts of arguments. */
  addFunction(name: SExpression, meaning: Functor | Macro): void {
    const { text } = name;
    const others = this.#functions.get(text) ?? [];
    if (CORE.test(text) || this.find(text, meaning.argumentSorts))
      throw new SmtError(`${text} is already declared.`, name);
    this.#functions.set(text, [...others, meaning]);
    if (name.kind === 'quoted') this.#bare.delete(text);
    else this.#bare.add(text);
    this.#undo.push(() => {
      if (others.length > 0) this.#functions.set(text, others);
      else for (const names of [this.#functions, this.#bare]) names.delete(text);
    });
  }

  find(
    name: string,
    sorts: readonly Sort[],
    serves = (sort: Sort, wanted: Sort): boolean => sort === wanted,
  ): Functor | Macro | undefined {
    return this.#functions
      .get(name)
      ?.find(
        ({ argumentSorts }) =>
          argumentSorts.length === sorts.length && sorts.every((sort, at) => serves(sort, argumentSorts[at])),
      );
  }

  /** Why `find` gives nothing. */
  notFound(name: SExpression, sorts: readonly Sort[]): SmtError {
    const [known] = this.#functions.get(name.text) ?? [];
    if (!known) {
      return (
        missingTheory(name) ??
        new SmtError(`${name.text} is not declared.${didYouMean(name.text, this.#functions.keys())}`, name)
      );
    }
    const [wanted, given] = [known.argumentSorts, sorts].map((list) => list.map((sort) => this.sort(sort)).join(' '));
    return new SmtError(`Expected arguments of the sorts (${wanted}) for ${name.text}, but found (${given}).`, name);
  }

  /** The declared functions, in the order of their names' declarations. */
  symbols(): Functor[] {
    return [...this.#functions.values()].flat().filter((meaning) => 'origin' in meaning);
  }

  readSort(expression: SExpression, parameters = new Map<string, Sort>()): Sort {
    return recurse(this.#readSort(expression, parameters));
  }

  *#readSort(expression: SExpression, parameters: ReadonlyMap<string, Sort>): Recursion<Sort> {
    const [head, ...args] = expression.items.length > 1 ? expression.items : [expression];
    if (isWord(head, '_')) throw missingTheory(args[0]) ?? expected('a declared sort', args[0]);
    const name = nameIn(head, 'a sort');
    const builtIn = parameters.get(name) ?? (this.#sorts.has(name) ? undefined : BUILT_IN_SORTS.get(name));
    const isArray = name === 'Array' && builtIn === undefined && !this.#sorts.has(name);
    const known = isArray ? { arity: 2 } : builtIn === undefined ? this.#sorts.get(name) : { arity: 0 };
    if (!known) {
      const suggestion = didYouMean(name, [...BUILT_IN_SORTS.keys(), ...this.#sorts.keys()]);
      throw missingTheory(head) ?? new SmtError(`The sort ${name} is not declared.${suggestion}`, head);
    }
    const arity = 'arity' in known ? known.arity : known.parameters.length;
    if (arity !== args.length) throw new SmtError(`Expected ${arity} parameters for the sort ${name}.`, head);
    const sorts: Sort[] = [];
    for (const arg of args) sorts.push(yield this.#readSort(arg, parameters));
    if ('body' in known)
      return yield this.#readSort(known.body, new Map(known.parameters.map((each, at) => [each, sorts[at]])));
    if (builtIn || (arity === 0 && name !== BOOLEAN && !isNumeric(name))) return builtIn ?? name;
    // After a backslash, which no symbol has, a sort carries its own spelling.
    const spelled = arity === 0 ? name : `(${[smtSymbol(name), ...sorts.map((sort) => this.sort(sort))].join(' ')})`;
    if (spelled.length > LONGEST_SORT)
      throw new SmtError(`The sort is longer than the limit of ${LONGEST_SORT} characters.`, head);
    return isArray ? arraySort(sorts[0], sorts[1]) : `\\${spelled}`;
  }

  symbol({ name }: { readonly name: string }): string {
    return this.#bare.has(name) ? name : smtSymbol(name);
  }

  sort(sort: Sort): string {
    const parts = arrayParts(sort);
    if (parts) return `(Array ${this.sort(parts.index)} ${this.sort(parts.element)})`;
    if (isNumeric(sort)) return sort === INTEGER ? 'Int' : 'Real';
    return sort === BOOLEAN ? 'Bool' : sort.startsWith('\\') ? sort.slice(1) : smtSymbol(sort);
  }

  isTaken(name: string): boolean {
    return this.#functions.has(name);
  }
}

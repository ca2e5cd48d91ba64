import { numberIn } from '../logic/arithmetic.ts';
import { arrayParts } from '../logic/array-sort.ts';
import { type Atom, atom, equals } from '../logic/formula.ts';
import { BOOLEAN, type Functor, functionSymbol, INDIVIDUAL, type Sort } from '../logic/functor.ts';
import { REAL } from '../logic/numeric-signature.ts';
import { compound, type Term } from '../logic/term.ts';
import { converted, fits } from './numbers.ts';
import type { Scanner, Token } from './scanner.ts';

/** Gives the symbol that a name stands for, or nothing to leave it to the reader. */
export type SymbolLookup = (name: string, arity: number, isPredicate: boolean) => Functor | undefined;

/** A name with its arguments, before it is known whether it is a term or an atom. */
export interface Application {
  readonly head: Token;
  readonly args: readonly Term[];
}

/**
 * The symbols of a problem. A name may be a predicate and a function, and have several arities. A symbol that is not
 * declared takes the sorts of its first arguments, and its values have the sort `$i`.
 */
export class Signature {
  /** The names of the TPTP type declarations so far, which an include may select. */
  readonly declarations = new Set<string>();
  /** The sort of what has no declaration. */
  defaultSort: Sort = INDIVIDUAL;
  readonly #symbols = new Map<string, Functor[]>();
  readonly #objects = new Map<string, Functor>();

  constructor(
    known: Iterable<Functor> = [],
    readonly lookup?: SymbolLookup,
  ) {
    for (const symbol of known) {
      if (symbol.origin === 'distinct') this.#objects.set(symbol.name, symbol);
      else if (!symbol.interpreted) this.#add(symbol);
    }
  }

  has(name: string): boolean {
    return this.#symbols.has(name);
  }

  declare(scanner: Scanner, name: Token, argumentSorts: readonly string[], sort: string): void {
    const key = [name.text, argumentSorts.length, sort === BOOLEAN] as const;
    if (name.kind === 'distinct') {
      this.#objects.set(name.text, functionSymbol(name.text, 0, sort, 'distinct'));
      return;
    }
    const known = this.find(...key);
    if (!known) this.#add(this.lookup?.(...key) ?? functionSymbol(name.text, argumentSorts, sort));
    else if (known.sort !== sort || known.argumentSorts.some((each, at) => each !== argumentSorts[at])) {
      throw scanner.error(`${name.text} already has other sorts: ${describe(known)}.`, name.start);
    }
  }

  /** The symbol of an application, whose arguments have the right sorts. */
  symbolOf(scanner: Scanner, { head, args }: Application, isPredicate: boolean): Functor {
    let symbol = this.find(head.text, args.length, isPredicate);
    if (!symbol) {
      const [other] = this.#symbols.get(head.text) ?? [];
      // A whole number as an argument does not limit a symbol to the integers.
      const sorts = args.map((arg) => (this.defaultSort === REAL && numberIn(arg) !== undefined ? REAL : arg.sort));
      if (!isPredicate) this.warnOfDefault(scanner, head.start);
      symbol = this.lookup?.(head.text, args.length, isPredicate);
      symbol ??= functionSymbol(head.text, sorts, isPredicate ? BOOLEAN : this.defaultSort);
      if (other) scanner.warn(`${head.text} is read as two symbols: ${use(other)} and ${use(symbol)}.`, head.start);
      this.#add(symbol);
    }
    for (let at = 0; at < args.length; at++) {
      if (
        args[at].sort === symbol.argumentSorts[at] ||
        (this.defaultSort === REAL && fits(args[at].sort, symbol.argumentSorts[at]))
      )
        continue;
      const wanted = `argument ${at + 1} of ${head.text} to have the sort ${shown(symbol.argumentSorts[at])}`;
      throw scanner.error(
        `Expected ${wanted}, but it has the sort ${shown(args[at].sort)}.${hint(args[at])}`,
        head.start,
      );
    }
    return symbol;
  }

  warnOfDefault(scanner: Scanner, offset: number): void {
    if (this.defaultSort === REAL)
      scanner.warn(
        'What has no sort is read as a real. For an integer write "declare x: int" or "forall x: int."',
        offset,
      );
  }

  atom(scanner: Scanner, application: Application): Atom {
    const symbol = this.symbolOf(scanner, application, true);
    return atom(symbol, fitted(symbol, application.args));
  }

  term(scanner: Scanner, application: Application): Term {
    const { head, args } = application;
    if (head.kind !== 'distinct') {
      const symbol = this.symbolOf(scanner, application, false);
      return compound(symbol, fitted(symbol, args));
    }
    if (args.length > 0) throw scanner.error('A distinct object takes no arguments.', head.start);
    return compound(this.#objects.get(head.text) ?? functionSymbol(head.text, 0, INDIVIDUAL, 'distinct'));
  }

  find(name: string, arity: number, isPredicate: boolean): Functor | undefined {
    return this.#symbols.get(name)?.find((each) => each.arity === arity && (each.sort === BOOLEAN) === isPredicate);
  }

  #add(symbol: Functor): void {
    const others = this.#symbols.get(symbol.name);
    if (others) others.push(symbol);
    else this.#symbols.set(symbol.name, [symbol]);
  }
}

const fitted = ({ argumentSorts }: Functor, args: readonly Term[]): Term[] =>
  args.map((arg, at) => converted(arg, argumentSorts[at]));

/** The equation between two terms, which must have one sort. */
export function equation(scanner: Scanner, left: Term, right: Term, offset: number): Atom {
  if (left.sort === right.sort) return equals(left, right);
  const message = `Expected terms of one sort, but they have the sorts ${shown(left.sort)} and ${shown(right.sort)}.`;
  throw scanner.error(message + (hint(left) || hint(right)), offset);
}

function shown(sort: Sort): string {
  const parts = arrayParts(sort);
  return parts ? `array(${shown(parts.index)}, ${shown(parts.element)})` : sort;
}

function hint(term: Term): string {
  if (term.sort !== INDIVIDUAL) return '';
  return ` Is the sort of ${term.kind === 'variable' ? term.name : term.symbol.name} declared?`;
}

function describe({ argumentSorts, sort }: Functor): string {
  return argumentSorts.length === 0 ? shown(sort) : `from ${argumentSorts.map(shown).join(', ')} to ${shown(sort)}`;
}

function use({ arity, sort }: Functor): string {
  return `a ${sort === BOOLEAN ? 'predicate' : 'function'} with ${arity} argument${arity === 1 ? '' : 's'}`;
}

import { isArraySignature } from './array-sort.ts';
import { Interned, internNamed } from './interned.ts';
import { isArithmeticSignature } from './numeric-signature.ts';

/** The name of a sort. */
export type Sort = string;

/** The one sort of unsorted input. */
export const INDIVIDUAL: Sort = '$i';

/** The result sort of a predicate. No term has it. */
export const BOOLEAN: Sort = '$o';

/**
 * Where a symbol comes from. It is part of the symbol's identity, so a fresh symbol differs from all that a user can
 * write. `distinct` marks TPTP's distinct objects, which like equality belong to the logic and not to a side.
 */
export type FunctorOrigin =
  'user' | 'equality' | 'distinct' | 'arithmetic' | 'array' | 'skolem' | 'definer' | 'grounding';

/** A function or predicate symbol: a name with an arity, sorts and an origin. Equal symbols are one object. */
export class Functor extends Interned {
  readonly arity: number;

  constructor(
    readonly name: string,
    readonly argumentSorts: readonly Sort[],
    readonly sort: Sort,
    readonly origin: FunctorOrigin,
  ) {
    super();
    this.arity = argumentSorts.length;
    if (!isSignature(name, argumentSorts, sort, origin))
      throw new TypeError(`The theory has no ${name} from (${argumentSorts.join(', ')}) to ${sort}.`);
  }

  /** Whether the logic fixes its meaning, so that it belongs to no side and has no table in a model. */
  get interpreted(): boolean {
    return this.origin === 'equality' || this.origin === 'arithmetic' || this.origin === 'array';
  }
}

/** Whether there can be such a symbol. A theory has just its own. */
export function isSignature(name: string, sorts: readonly Sort[], sort: Sort, origin: FunctorOrigin): boolean {
  if (origin === 'array') return isArraySignature(name, sorts, sort);
  return origin !== 'arithmetic' || isArithmeticSignature(name, sorts, sort);
}

/** A function symbol. A number stands for that many arguments of sort `$i`. */
export function functionSymbol(
  name: string,
  argumentSorts: number | readonly Sort[],
  sort: Sort = INDIVIDUAL,
  origin: FunctorOrigin = 'user',
): Functor {
  const sorts = typeof argumentSorts === 'number' ? new Array<Sort>(argumentSorts).fill(INDIVIDUAL) : argumentSorts;
  return internNamed(JSON.stringify([name, sorts, sort, origin]), () => new Functor(name, sorts, sort, origin));
}

/** A predicate symbol. A number stands for that many arguments of sort `$i`. */
export function predicateSymbol(
  name: string,
  argumentSorts: number | readonly Sort[],
  origin: FunctorOrigin = 'user',
): Functor {
  return functionSymbol(name, argumentSorts, BOOLEAN, origin);
}

const equalities = new Map<Sort, WeakRef<Functor>>();
/** Following a weak reference is slow. */
let lastEquality: Functor | undefined;

/** The equality predicate of a sort. */
export function equalitySymbol(sort: Sort = INDIVIDUAL): Functor {
  if (lastEquality?.argumentSorts[0] === sort) return lastEquality;
  let symbol = equalities.get(sort)?.deref();
  if (!symbol) {
    symbol = predicateSymbol('=', [sort, sort], 'equality');
    equalities.set(sort, new WeakRef(symbol));
  }
  lastEquality = symbol;
  return symbol;
}

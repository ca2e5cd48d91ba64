/**
 * Takes symbols out of a conjunction that is true in a model (model-based projection). The result is true in the model
 * too, and implies that the symbols have values for which the conjunction holds.
 */
import { type Spelling, solvedFor } from '@craigtab/arithmetic';
import {
  type Atom,
  arrayParts,
  atomOf,
  type Compound,
  compound,
  type Expression,
  equals,
  type Formula,
  type Functor,
  fold,
  functionSymbol,
  isLiteral,
  isNumeric,
  type Literal,
  not,
  partsOf,
  select,
  store,
  subexpressions,
  type Term,
  TRUE,
  withParts,
} from '@craigtab/syntax';
import { occurs, replaced, type Values } from './expressions.ts';
import { periodOf, projectNumber } from './project-number.ts';

const isOperation = (part: Expression, name: string): part is Compound =>
  part.kind === 'compound' && part.symbol.origin === 'array' && part.symbol.name === name;

/** Only the literals of the cube may have the symbols. Nothing if one of them cannot be taken out. */
export function projectCube(
  cube: readonly Formula[],
  symbols: ReadonlySet<Functor>,
  values: Values,
  spelling: Spelling,
): Formula[] | undefined {
  const projection = new Projection([...cube], new Set(symbols), values, spelling);
  projection.name([]);
  for (let open = projection.open(); open.length > 0; open = projection.open()) {
    const constants = open.filter((part): part is Compound => part.kind === 'compound' && part.args.length === 0);
    const application = open.find((part) => part.kind === 'atom' || part.args.length > 0);
    if (application) projection.name(open.filter(({ symbol }) => symbol === application.symbol));
    else if (!projection.ways.some((way) => constants.some(way))) return undefined;
  }
  return projection.cube;
}

class Projection {
  /** What each fresh constant stands for in the model. */
  readonly #meanings = new Map<Expression, Expression>();

  constructor(
    public cube: Formula[],
    private readonly symbols: Set<Functor>,
    private readonly given: Values,
    private readonly spelling: Spelling,
  ) {}

  /** The ways to take a constant out, the best first. Each returns whether it applies. */
  readonly ways = [
    (x: Compound) => this.#byEquation(x),
    (x: Compound) => this.#byStore(x),
    (x: Compound) => this.#byReads(x),
    (x: Compound) => this.#byBounds(x),
  ];

  /** The applications of the symbols that are left. */
  open(): (Atom | Compound)[] {
    return [...subexpressions(this.cube)].filter(
      (part): part is Atom | Compound => 'symbol' in part && this.symbols.has(part.symbol),
    );
  }

  /** Ackermann's reduction: a constant or a truth value for each application, and the arguments as equal as they are. */
  name(applications: readonly (Atom | Compound)[]): void {
    const firsts: (Atom | Compound)[] = [];
    const names = new Map<Expression, Expression>();
    for (const own of applications) {
      const apart = (other: Atom | Compound): number =>
        own.args.findIndex((arg, at) => this.#value(arg) !== this.#value(other.args[at]));
      const twin = firsts.find((other) => apart(other) < 0);
      if (own.kind === 'atom') names.set(own, this.#value(own));
      else names.set(own, twin ? (names.get(twin) as Term) : this.#fresh(own));
      if (twin && own.kind !== 'atom') this.cube.push(...own.args.map((arg, at) => equals(arg, twin.args[at])));
      for (const other of own.kind === 'atom' || !twin ? firsts : []) {
        if (names.get(other) !== names.get(own))
          this.cube.push(not(equals(own.args[apart(other)], other.args[apart(other)])));
      }
      if (own.kind === 'atom' || !twin) firsts.push(own);
    }
    this.cube = this.cube.filter((part) => !(isLiteral(part) && names.has(atomOf(part))));
    this.#replace(names);
  }

  #byEquation(x: Compound): boolean {
    for (const part of this.cube) {
      if (part.kind !== 'atom' || part.symbol.origin !== 'equality') continue;
      const term = solvedFor(x, part, this.spelling);
      if (term) return this.#replace([[x, term]], part);
    }
    return false;
  }

  /** store(u, i, v) = t says t[i] = v, and that u is t but for some element at i. */
  #byStore(x: Compound): boolean {
    for (const part of this.cube) {
      if (part.kind !== 'atom' || part.symbol.origin !== 'equality') continue;
      for (const [stored, other] of [part.args, part.args.toReversed()]) {
        let base = stored;
        while (isOperation(base, 'store') && !occurs(x, base.args[1])) base = base.args[0];
        if (base !== x || !isOperation(stored, 'store') || occurs(x, other)) continue;
        const [array, index, element] = stored.args;
        this.cube.push(
          equals(select(other, index), element),
          equals(array, store(other, index, this.#fresh(select(array, index)))),
        );
        return this.#replace([], part);
      }
    }
    return false;
  }

  /** An array that is only read is a function. */
  #byReads(x: Compound): boolean {
    if (!arrayParts(x.sort)) return false;
    const users = [...subexpressions(this.cube)].filter((part) => partsOf(part).includes(x));
    if (!users.every((part) => isOperation(part, 'select') && part.args[1] !== x)) return false;
    this.name(users as Compound[]);
    return true;
  }

  #byBounds(x: Compound): boolean {
    const own = this.cube.filter((part) => occurs(x, part)) as Literal[];
    if (!isNumeric(x.sort) || !own.every((literal) => periodOf(x, literal))) return false;
    const { rest } = projectNumber(x, own, this.#value, this.spelling);
    this.cube = [...this.cube.filter((part) => !own.includes(part as Literal)), ...rest];
    return true;
  }

  /** Replaces terms throughout and drops a literal. A read of a store that has an open symbol goes the model's way. */
  #replace(replacements: Iterable<readonly [Expression, Expression]>, dropped?: Formula): true {
    const [memo, conditions] = [new Map(replacements), [] as Formula[]];
    const rebuilt = (node: Expression, parts: Expression[]): Expression => {
      const own = withParts(node, parts);
      if (own.kind === 'atom' && own.symbol.origin === 'equality' && parts[0] === parts[1]) return TRUE;
      if (!isOperation(own, 'select')) return own;
      let [array, index] = own.args;
      while (
        isOperation(array, 'store') &&
        [...subexpressions([array])].some((part) => 'symbol' in part && this.symbols.has(part.symbol))
      ) {
        const isSame = this.#value(array.args[1]) === this.#value(index);
        if (array.args[1] !== index)
          conditions.push(isSame ? equals(array.args[1], index) : not(equals(array.args[1], index)));
        if (isSame) return array.args[2];
        array = array.args[0];
      }
      return isOperation(array, 'const') ? array.args[0] : select(array, index);
    };
    const kept = this.cube
      .filter((part) => part !== dropped)
      .map((part) => fold<Expression, Expression>(part, partsOf, rebuilt, memo) as Formula);
    this.cube = [...new Set([...kept, ...conditions])].filter((part) => part !== TRUE);
    return true;
  }

  #fresh(meaning: Compound): Term {
    const symbol = functionSymbol(`?element${this.#meanings.size}`, 0, meaning.sort, 'skolem');
    this.symbols.add(symbol);
    this.#meanings.set(compound(symbol), replaced(meaning, this.#meanings));
    return compound(symbol);
  }

  readonly #value: Values = (expression) => this.given(replaced(expression, this.#meanings));
}

/**
 * Clauses as an outside program gets them. Each symbol and sort has a plain made-up name, so nothing that a user wrote
 * can be read as syntax or as a built-in, and one name never has two arities.
 */
import {
  atom,
  BOOLEAN,
  compound,
  type Expression,
  equalitySymbol,
  type Functor,
  fold,
  functionSymbol,
  INDIVIDUAL,
  type Literal,
  or,
  partsOf,
  type Sort,
  subexpressions,
  type Term,
  variable,
  withParts,
  writeFormula,
} from '@craigtab/syntax';
import { type Clause, mapTableau, renumbered, sentenceOf, type Tableau } from '@craigtab/tableau';

export class Renaming {
  /** The clauses in the new names. */
  readonly clauses: readonly Clause[];
  readonly #sorts = new Map<Sort, Sort>();
  readonly #symbols = new Map<Functor, Functor>();
  readonly #originals = new Map<Tableau['clause'], Clause>();

  constructor(clauses: readonly Clause[]) {
    const parts = subexpressions(clauses.flatMap(({ literals }) => literals));
    const sorts = new Set([...parts].flatMap((part) => ('sort' in part ? part.sort : [])));
    for (const sort of sorts) this.#sorts.set(sort, sorts.size === 1 ? INDIVIDUAL : `sort${this.#sorts.size}`);
    for (const part of parts) {
      if (!('symbol' in part) || part.symbol.origin === 'equality' || this.#symbols.has(part.symbol)) continue;
      const { argumentSorts, sort } = part.symbol;
      const name = `${sort === BOOLEAN ? 'p' : 'f'}${this.#symbols.size}`;
      const renamedSorts = argumentSorts.map((each) => this.#sorts.get(each) as Sort);
      this.#symbols.set(part.symbol, functionSymbol(name, renamedSorts, this.#sorts.get(sort) ?? BOOLEAN));
    }
    const translate = translator(this.#symbols, this.#sorts);
    this.clauses = clauses.map((clause, at) => {
      const origin = clause.origin.kind === 'equality' ? clause.origin : { kind: 'formula' as const, name: `c${at}` };
      const renamed = { ...clause, origin, literals: renumbered(clause.literals.map(translate)) };
      this.#originals.set(renamed, clause);
      return renamed;
    });
  }

  /** The problem in TPTP, without the axioms of equality: in `cnf`, or in `tff` if there are several sorts. */
  text(): string {
    const sorted = this.#sorts.size > 1;
    const lines: string[] = [];
    if (sorted) {
      for (const sort of this.#sorts.values()) lines.push(`tff(${sort}_type, type, ${sort}: $tType).`);
      for (const { name, argumentSorts, sort } of this.#symbols.values()) {
        const domain = argumentSorts.length > 1 ? `(${argumentSorts.join(' * ')})` : argumentSorts[0];
        lines.push(`tff(${name}_type, type, ${name}: ${domain ? `${domain} > ` : ''}${sort}).`);
      }
    }
    for (const { literals, goal, origin } of this.clauses) {
      if (origin.kind !== 'formula') continue;
      const formula = sorted ? sentenceOf({ literals }) : or(literals);
      const role = goal ? 'negated_conjecture' : 'axiom';
      lines.push(`${sorted ? 'tff' : 'cnf'}(${origin.name}, ${role}, ${writeFormula(formula, 'tptp')}).`);
    }
    return `${lines.join('\n')}\n`;
  }

  /** A tableau for the renamed clauses as one for the original clauses. */
  restore(root: Tableau): Tableau {
    const translate = translator(inverse(this.#symbols), inverse(this.#sorts));
    return mapTableau<Tableau, Tableau>(root, ({ clause }, nodes) => ({
      clause: this.#originals.get(clause) ?? clause,
      children: nodes.map(({ literal, below }) => ({ literal: translate(literal), below })),
    }));
  }
}

function inverse<T>(map: ReadonlyMap<T, T>): Map<T, T> {
  return new Map([...map].map(([key, value]) => [value, key]));
}

function translator(
  symbols: ReadonlyMap<Functor, Functor>,
  sorts: ReadonlyMap<Sort, Sort>,
): (literal: Literal) => Literal {
  const sortOf = (sort: Sort): Sort => sorts.get(sort) ?? sort;
  const symbolOf = (symbol: Functor): Functor => {
    if (symbol.origin === 'equality') return equalitySymbol(sortOf(symbol.argumentSorts[0]));
    return (
      symbols.get(symbol) ??
      functionSymbol(symbol.name, symbol.argumentSorts.map(sortOf), sortOf(symbol.sort), symbol.origin)
    );
  };
  const rebuild = (node: Expression, parts: Expression[]): Expression => {
    if (node.kind === 'variable') return variable(node.name, sortOf(node.sort));
    if (!('symbol' in node)) return withParts(node, parts);
    return (node.kind === 'atom' ? atom : compound)(symbolOf(node.symbol), parts as Term[]);
  };
  const memo = new Map<Expression, Expression>();
  return (literal) => fold<Expression, Expression>(literal, partsOf, rebuild, memo) as Literal;
}

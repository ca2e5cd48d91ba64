/**
 * The part of the solver's model that matters: one true literal of each instance, and the terms in those literals.
 * Its elements are classes of the e-graph, and each symbol has a table that may have gaps.
 */
import type { Metered, SymbolNumbers } from '@craigtab/prover-kit';
import { EQUALS, FALSITY, mix, SignatureTable, TRUTH } from '@craigtab/prover-kit';
import { type Atom, BOOLEAN, type Compound, type Model, type Sort } from '@craigtab/syntax';
import type { GroundSolver } from '../ground/ground-solver.ts';

export interface Row {
  readonly symbol: number;
  /** The nodes of the arguments as they stand in the term or atom. */
  readonly args: readonly number[];
  /** A class, or a truth value. */
  readonly value: number;
  readonly generation: number;
}

export const NO_ROWS: readonly Row[] = [];

/** The rows of a function, or those of a predicate that have one value. All lists have older generations first. */
export interface Relation {
  readonly rows: Row[];
  /** By the class at an argument position or, one further, of the value. Each is made on first use. */
  readonly indexes: (Map<number, Row[]> | undefined)[];
}

export class PartialModel {
  /** For each element a row that has its oldest term as the one argument. */
  readonly elements = new Map<Sort, Row[]>();
  /** False if two rows disagree, which takes a symbol that lacks its axiom of substitutivity. */
  functional = true;
  readonly roots: readonly number[];
  private readonly rows: Row[] = [];
  private readonly table = new SignatureTable();
  private readonly relations: (Relation | undefined)[] = [];

  constructor(
    private readonly solver: GroundSolver,
    private readonly numbers: SymbolNumbers,
  ) {
    this.roots = solver.graph.roots;
  }

  /** Fills the tables with the nodes, which must be closed under subterms and sorted by generation. */
  *fill(nodes: readonly number[], generations: readonly number[]): Metered<void> {
    const { roots, numbers } = this;
    const { graph, engine, variableOfNode, axioms } = this.solver;
    const isElement = new Uint8Array(roots.length);
    for (let at = 0; at < nodes.length; at++) {
      if (at % 256 === 255) yield 256 * 70;
      const node = nodes[at];
      const [args, generation] = [graph.args[node], generations[node]];
      const { symbol: functor } = graph.expressions[node] as Compound | Atom;
      const symbol = numbers.of(functor);
      if (functor.sort === BOOLEAN) {
        const value = engine.trail.values[2 * variableOfNode[node]] > 0 ? TRUTH : FALSITY;
        const isEquation = graph.symbols[node] === EQUALS;
        if (!isEquation || value === FALSITY) this.add({ symbol, args, value, generation });
        if (isEquation && value === FALSITY) this.add({ symbol, args: [args[1], args[0]], value, generation });
        continue;
      }
      this.add({ symbol, args, value: roots[node], generation });
      if (isElement[roots[node]]) continue;
      isElement[roots[node]] = 1;
      if (!this.elements.has(functor.sort)) this.elements.set(functor.sort, []);
      this.elements.get(functor.sort)?.push({ symbol: -1, args: [node], value: roots[node], generation });
      const equality = axioms.equalityOn(functor.sort);
      if (equality) this.add({ symbol: numbers.of(equality), args: [node, node], value: TRUTH, generation });
    }
  }

  /** The row whose arguments are in the classes `classes[places[0]]`, `classes[places[1]]`, … */
  lookup(symbol: number, places: readonly number[], classes: ArrayLike<number>): Row | undefined {
    const { roots } = this;
    const { items } = this.table.entries;
    const hash = hashOf(symbol, places, classes);
    for (let entry = this.table.first(hash); entry >= 0; entry = items[entry + 2]) {
      if (items[entry + 1] !== hash) continue;
      const row = this.rows[items[entry]];
      let same = row.symbol === symbol;
      for (let at = 0; same && at < places.length; at++) same = roots[row.args[at]] === classes[places[at]];
      if (same) return row;
    }
    return undefined;
  }

  /** For a function any `value` will do that is no truth value. */
  relation(symbol: number, value: number): Relation | undefined {
    return this.relations[2 * symbol + Number(value === FALSITY)];
  }

  rowsWith({ rows, indexes }: Relation, position: number, element: number): readonly Row[] {
    let index = indexes[position];
    if (!index) {
      index = indexes[position] = new Map();
      for (const row of rows) {
        const key = position < row.args.length ? this.roots[row.args[position]] : row.value;
        const alike = index.get(key);
        if (alike) alike.push(row);
        else index.set(key, [row]);
      }
    }
    return index.get(element) ?? NO_ROWS;
  }

  /** The structure in which gaps are false, or the first element. */
  completed(): Model {
    const numberOf = new Map([[TRUTH, 1]]);
    for (const rows of this.elements.values()) for (const [at, { value }] of rows.entries()) numberOf.set(value, at);
    const tables = this.numbers.symbols.flatMap((symbol, number) => {
      const rows = (this.relation(number, TRUTH)?.rows ?? []).map(({ args, value }) =>
        [...args.map((arg) => this.roots[arg]), value].map((element) => numberOf.get(element) as number),
      );
      return symbol.origin === 'equality' ? [] : [[symbol, { rows, otherwise: 0 }] as const];
    });
    return { sizes: new Map([...this.elements].map(([sort, rows]) => [sort, rows.length])), tables: new Map(tables) };
  }

  private add(row: Row): void {
    const { symbol, args, value } = row;
    const known = this.lookup(symbol, args, this.roots);
    if (known) {
      this.functional &&= known.value === value;
      return;
    }
    this.table.add(this.rows.push(row) - 1, hashOf(symbol, args, this.roots));
    const at = 2 * symbol + Number(value === FALSITY);
    while (this.relations.length <= at) this.relations.push(undefined);
    this.relations[at] ??= { rows: [], indexes: new Array(args.length + 1) };
    this.relations[at].rows.push(row);
  }
}

function hashOf(symbol: number, places: readonly number[], classes: ArrayLike<number>): number {
  let hash = mix(1, symbol);
  for (let at = 0; at < places.length; at++) hash = mix(hash, classes[places[at]]);
  return hash;
}

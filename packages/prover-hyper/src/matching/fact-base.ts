import { equalitySymbol } from '@craigtab/syntax';
import type { Classes } from '../equality/classes.ts';
import type { GroundBank, Node } from '../ground-bank.ts';
import type { Meter } from '../meter.ts';
import { NONE, TupleTable } from '../tuple-table.ts';
import { domainOf, tableOf, wantedOf } from './triggers.ts';

/** A tuple of a relation. */
export interface Row {
  readonly relation: number;
  readonly elements: readonly Node[];
  weight: number;
  /** Its place in the order in which the rows were indexed, or `NONE` until then. */
  order: number;
}

interface Index {
  readonly rows: Row[];
  /** By column, made when a join first needs it. */
  readonly columns: (Map<Node, Row[]> | undefined)[];
}

const NO_ROWS: readonly Row[] = [];

/** A branch as a relational database. Its *elements* are terms, of which one stands for all that are equal. */
export class FactBase {
  readonly rows: Row[] = [];
  readonly #bank: GroundBank;
  readonly #classes: Classes | undefined;
  readonly #meter: Meter;
  readonly #onRow: (row: Row) => void;
  /** The key of a function's row lacks the value. */
  readonly #keys = new TupleTable();
  readonly #elements = new Map<Node, Node>();
  readonly #domains = new Map<string, number>();
  readonly #indexes = new Map<number, Index>();
  #indexed = 0;

  /** `onRow` hears of each row that is new or has become lighter. */
  constructor(bank: GroundBank, classes: Classes | undefined, meter: Meter, onRow: (row: Row) => void) {
    this.#bank = bank;
    this.#classes = classes;
    this.#meter = meter;
    this.#onRow = onRow;
  }

  has(relation: number, elements: readonly Node[]): boolean {
    return this.#keys.find(relation, elements) !== NONE;
  }

  /** The value of a function, or `NONE` if the branch has no such term. */
  apply(symbol: number, elements: readonly Node[]): Node {
    const entry = this.#keys.find(tableOf(symbol), elements);
    return entry === NONE ? NONE : this.rows[entry].elements[elements.length];
  }

  /** The element of a term. The term and its subterms join the domain. */
  elementOf(term: Node): Node {
    const known = this.#elements.get(term);
    if (known !== undefined) return known;
    const pending = [term];
    while (pending.length > 0) {
      const next = pending[pending.length - 1];
      const missing = this.#bank.argsOf(next).find((arg) => !this.#elements.has(arg));
      if (missing !== undefined) pending.push(missing);
      else this.#addTerm(pending.pop() as Node);
    }
    return this.#elements.get(term) as Node;
  }

  addAtom(atom: Node, as: 'fact' | 'wanted'): void {
    const { nodes, weights } = this.#bank;
    const symbol = nodes.heads[atom];
    const elements = nodes.items[atom].map((arg) => this.elementOf(arg));
    const isEquation = this.#classes && this.#bank.numbers.symbols[symbol].origin === 'equality';
    if (as === 'wanted') {
      this.#add(wantedOf(symbol), elements, weights[atom]);
      if (isEquation) this.#add(wantedOf(symbol), elements.toReversed(), weights[atom]);
    } else if (!isEquation) this.#add(tableOf(symbol), elements, weights[atom]);
  }

  /** Lets joins see the row. */
  index(row: Row): void {
    row.order = this.#indexed++;
    const index = this.#indexes.get(row.relation);
    if (!index) this.#indexes.set(row.relation, { rows: [row], columns: [] });
    else {
      index.rows.push(row);
      for (const [at, column] of index.columns.entries()) if (column) file(column, row, at);
    }
  }

  /** The indexed rows of a relation, oldest first. */
  rowsOf(relation: number): readonly Row[] {
    return this.#indexes.get(relation)?.rows ?? NO_ROWS;
  }

  /** Those of them that have the element in a column. */
  rowsWith(relation: number, at: number, element: Node): readonly Row[] {
    const index = this.#indexes.get(relation);
    if (!index) return NO_ROWS;
    let column = index.columns[at];
    if (!column) {
      column = index.columns[at] = new Map();
      for (const row of index.rows) file(column, row, at);
      this.#meter.steps += index.rows.length;
    }
    return column.get(element) ?? NO_ROWS;
  }

  #addTerm(term: Node): void {
    const bank = this.#bank;
    const args = bank.argsOf(term).map((arg) => this.#elements.get(arg) as Node);
    const value = this.#classes?.smallestOf(term) ?? term;
    const element = this.#add(tableOf(bank.nodes.heads[term]), args, bank.weights[term], value).elements[args.length];
    this.#elements.set(term, element);
    const { sort } = bank.symbolOf(term);
    if (!this.#domains.has(sort)) this.#domains.set(sort, domainOf(bank.numbers.of(equalitySymbol(sort))));
    this.#add(this.#domains.get(sort) as number, [element, element], bank.weights[term]);
  }

  #add(relation: number, key: readonly Node[], weight: number, value?: Node): Row {
    const entry = this.#keys.add(relation, key);
    this.#meter.steps += 6;
    if (entry === this.rows.length) {
      const elements = value === undefined ? this.#keys.items[entry] : key.concat(value);
      this.rows.push({ relation, elements, weight, order: NONE });
    } else if (weight >= this.rows[entry].weight) return this.rows[entry];
    this.rows[entry].weight = weight;
    this.#onRow(this.rows[entry]);
    return this.rows[entry];
  }
}

function file(column: Map<Node, Row[]>, row: Row, at: number): void {
  const rows = column.get(row.elements[at]);
  if (rows) rows.push(row);
  else column.set(row.elements[at], [row]);
}

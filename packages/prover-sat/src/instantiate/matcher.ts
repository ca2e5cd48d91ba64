/**
 * Finds the instances of a clause that a partial model does not make true, by matching modulo the congruence.
 *
 * Each cell either matches a row or is a *gap*: a literal without a value, or a term that is new. An instance with no
 * gap is a conflict, and one with a single open literal propagates it. Where a literal is open, its subterms serve as
 * triggers, and a variable that nothing has bound ranges over all elements. Gaps and such variables have their prices.
 * The cost of an instance is their sum plus the latest generation among its rows, and the search is bounded by cost.
 */
import { IntList, TRUTH, withRoom } from '@craigtab/prover-kit';
import type { Variable } from '@craigtab/syntax';
import { NO_ROWS, type PartialModel, type Row } from './partial-model.ts';
import { type Cell, type Pattern, TERM } from './pattern.ts';

export interface Prices {
  readonly positive: number;
  /** `Infinity` takes an atom without a value as false, which is complete if no term can be new. */
  readonly negative: number;
  readonly term: number;
  readonly variable: number;
}

const UNSET = -1;
const GAP = -2;

/** A choice: the rows that a cell can match, and after them the gap, if it may be one. */
interface Frame {
  readonly cell: number;
  readonly rows: readonly Row[];
  next: number;
  readonly assigned: number;
  readonly price: number;
  readonly generation: number;
}

export class Matcher {
  /** By cell: the node that gave a variable its value. */
  witnesses = new Int32Array(16);
  /** By cell: a class, a truth value, `GAP` or `UNSET`. */
  values = new Int32Array(16);
  /** The highest cost that is wanted. It may be lowered at any time. */
  bound = 0;
  /** The least cost at which the search was cut off. */
  leastCut = Infinity;
  work = 0;
  /** By cell: the number of its distinct arguments that are `UNSET`. */
  private waiting = new Int32Array(16);
  /** By cell: it has been chosen to be a gap, and is paid for. */
  private skipped = new Uint8Array(16);
  /** The cells that were set, and the complements of those that were skipped. */
  private readonly assigned = new IntList();
  private readonly frames: Frame[] = [];
  private cells: readonly Cell[] = [];
  private price = 0;
  private generation = 0;
  private descending = false;

  constructor(
    private readonly model: PartialModel,
    private readonly prices: Prices,
  ) {}

  get cost(): number {
    return this.price + this.generation;
  }

  /** `nodes` has the node of each cell that is a ground term. */
  start({ cells, groundCells }: Pattern, nodes: readonly number[], price: number): void {
    this.cells = cells;
    this.witnesses = withRoom(this.witnesses, cells.length);
    this.values = withRoom(this.values, cells.length).fill(UNSET, 0, cells.length);
    this.skipped = withRoom(this.skipped, cells.length).fill(0, 0, cells.length);
    this.waiting = withRoom(this.waiting, cells.length).fill(0, 0, cells.length);
    for (const { parents } of cells) for (const parent of parents) this.waiting[parent]++;
    this.frames.length = this.assigned.length = this.generation = 0;
    this.price = price;
    this.work += 20 + 2 * cells.length;
    this.descending =
      groundCells.every((cell, at) => {
        if (cells[cell].wanted !== TERM) return this.evaluate(cell);
        this.set(cell, this.model.roots[nodes[at]]);
        return true;
      }) && this.propagate(0);
  }

  /** Whether there is a further instance, which is then in `witnesses`; undefined once `work` exceeds the limit. */
  next(limit: number): boolean | undefined {
    const { frames } = this;
    while (this.work <= limit) {
      if (this.descending) {
        this.descending = false;
        if (!this.branch()) return true;
      }
      if (frames.length === 0) return false;
      const frame = frames[frames.length - 1];
      this.undo(frame);
      this.work += 3;
      if (frame.next < frame.rows.length) {
        const row = frame.rows[frame.next++];
        this.generation = Math.max(this.generation, row.generation);
        if (this.isAffordable()) this.descending = this.match(frame.cell, row) && this.propagate(frame.assigned);
        else frame.next = frame.rows.length;
        continue;
      }
      frames.pop();
      if (this.values[frame.cell] !== UNSET || this.cells[frame.cell].symbol < 0) continue;
      this.skipped[frame.cell] = 1;
      this.assigned.push(~frame.cell);
      this.price += this.priceOf(frame.cell);
      this.descending = this.isAffordable();
    }
    return undefined;
  }

  /** Opens a choice: what must match before literals, then subterms from the top, then variables. False if all is set. */
  private branch(): boolean {
    const { cells, values, waiting, skipped } = this;
    let [best, rows, forced] = [-1, NO_ROWS, false];
    let [term, variable] = [-1, -1];
    this.work += 5 + cells.length;
    for (let cell = cells.length - 1; cell >= 0; cell--) {
      if (cells[cell].symbol < 0 && values[cell] === UNSET) variable = cell;
      if (waiting[cell] === 0 || skipped[cell]) continue;
      const demanded = values[cell] !== UNSET;
      if (!demanded && cells[cell].wanted === TERM) term = Math.max(term, cell);
      else if (demanded || !forced) {
        const candidates = this.candidates(cell);
        if (best >= 0 && demanded === forced && candidates.length >= rows.length) continue;
        best = cell;
        rows = candidates;
        forced = demanded;
      }
    }
    if (best < 0 && term >= 0) {
      best = term;
      rows = this.candidates(term);
    } else if (best < 0) {
      if (variable < 0) return false;
      best = variable;
      rows = this.model.elements.get((cells[variable].expression as Variable).sort) ?? NO_ROWS;
      this.price += this.prices.variable;
    }
    const { price, generation } = this;
    this.frames.push({ cell: best, rows, next: 0, assigned: this.assigned.length, price, generation });
    return true;
  }

  private candidates(cell: number): readonly Row[] {
    const { model, values } = this;
    const { symbol, args, wanted } = this.cells[cell];
    const relation = model.relation(symbol, wanted);
    if (!relation) return NO_ROWS;
    let rows: readonly Row[] = relation.rows;
    for (let at = 0; at <= args.length && rows.length > 1; at++) {
      const value = values[at < args.length ? args[at] : cell];
      if (value === UNSET) continue;
      const some = model.rowsWith(relation, at, value);
      if (some.length < rows.length) rows = some;
      this.work += 2;
    }
    return rows;
  }

  private match(cell: number, row: Row): boolean {
    const { values } = this;
    const { args } = this.cells[cell];
    for (let at = 0; at < args.length; at++) {
      const element = this.model.roots[row.args[at]];
      if (values[args[at]] === UNSET) {
        this.set(args[at], element);
        this.witnesses[args[at]] = row.args[at];
      } else if (values[args[at]] !== element) return false;
    }
    if (values[cell] === UNSET) this.set(cell, row.value);
    if (args.length === 0) this.witnesses[cell] = row.args[0];
    return values[cell] === row.value;
  }

  private set(cell: number, value: number): void {
    this.values[cell] = value;
    this.assigned.push(cell);
    for (const parent of this.cells[cell].parents) this.waiting[parent]--;
  }

  /** Looks up the cells whose last argument has been set since the given point. */
  private propagate(from: number): boolean {
    const { assigned, waiting, frames } = this;
    const matched = frames.length > 0 ? frames[frames.length - 1].cell : -1;
    for (let at = from; at < assigned.length; at++) {
      for (const parent of this.cells[assigned.items[at]].parents) {
        if (waiting[parent] === 0 && parent !== matched && !this.evaluate(parent)) return false;
      }
    }
    return this.isAffordable();
  }

  private evaluate(cell: number): boolean {
    const { symbol, args, wanted } = this.cells[cell];
    const row = this.model.lookup(symbol, args, this.values);
    const value = row ? row.value : GAP;
    this.work += 4;
    if (row && (wanted !== TERM || this.values[cell] !== UNSET)) {
      this.generation = Math.max(this.generation, row.generation);
    }
    if (this.values[cell] !== UNSET) return this.values[cell] === value;
    // An instance in which a skipped cell has a row was found before the cell was skipped.
    if (row && (this.skipped[cell] || (wanted !== TERM && wanted !== value))) return false;
    if (!row && !this.skipped[cell]) this.price += this.priceOf(cell);
    this.set(cell, value);
    return true;
  }

  private priceOf(cell: number): number {
    const { wanted } = this.cells[cell];
    return wanted === TERM ? this.prices.term : wanted === TRUTH ? this.prices.negative : this.prices.positive;
  }

  private isAffordable(): boolean {
    const { cost } = this;
    if (cost > this.bound && cost < this.leastCut) this.leastCut = cost;
    return cost <= this.bound;
  }

  private undo({ assigned: length, price, generation }: Frame): void {
    while (this.assigned.length > length) {
      const cell = this.assigned.pop();
      if (cell < 0) this.skipped[~cell] = 0;
      else {
        this.values[cell] = UNSET;
        for (const parent of this.cells[cell].parents) this.waiting[parent]++;
      }
    }
    this.price = price;
    this.generation = generation;
  }
}

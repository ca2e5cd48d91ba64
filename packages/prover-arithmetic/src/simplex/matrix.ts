/**
 * A sparse matrix in solved form: each row gives a multiple of one *basic* variable as a sum of variables that have no row.
 * All numbers are integers, so a row is reduced as a whole; reducing each fraction would take most of the time.
 */
import { Q, type Rational } from '@craigtab/rational';

/** Variables with their coefficients. */
export type Sum = ReadonlyMap<number, Rational>;

export interface Row {
  basic: number;
  /** The sum is the basic variable times this, which is positive. */
  scale: Rational;
  readonly entries: Entry[];
}

export interface Entry {
  readonly row: Row;
  readonly variable: number;
  coefficient: Rational;
  /** Its position in its column. */
  at: number;
}

export class Matrix {
  /** By basic variable. */
  readonly rows: (Row | undefined)[] = [];
  readonly columns: Entry[][] = [];
  /** The entries that have been visited. */
  work = 0;
  /** By variable: its entry in the row that is being changed. */
  private readonly present: (Entry | undefined)[] = [];

  addVariable(): number {
    this.rows.push(undefined);
    this.present.push(undefined);
    return this.columns.push([]) - 1;
  }

  /** The coefficients are integers. */
  addRow(basic: number, sum: Sum): void {
    const row: Row = { basic, scale: 1, entries: [] };
    for (const [variable, coefficient] of sum) this.enter(row, variable, coefficient);
    for (const entry of [...row.entries]) {
      const source = this.rows[entry.variable];
      if (source) this.substitute(entry, source);
    }
    this.work += 4 * sum.size;
    this.rows[basic] = row;
  }

  removeRow(row: Row): void {
    for (const entry of row.entries) this.leaveColumn(entry);
    this.work += row.entries.length;
    this.rows[row.basic] = undefined;
  }

  /** Solves the entry's row for its variable, and takes that variable out of all other rows. */
  pivot(pivot: Entry): void {
    const { row, variable, coefficient } = pivot;
    const { entries } = row;
    entries[entries.indexOf(pivot)] = entries[entries.length - 1];
    entries.pop();
    this.leaveColumn(pivot);
    this.enter(row, row.basic, Q.negated(row.scale));
    if (Q.sign(coefficient) > 0) for (const entry of entries) entry.coefficient = Q.negated(entry.coefficient);
    row.scale = Q.abs(coefficient);
    this.rows[row.basic] = undefined;
    this.rows[variable] = row;
    row.basic = variable;
    const column = this.columns[variable];
    while (column.length > 0) this.substitute(column[column.length - 1], row);
  }

  private substitute(replaced: Entry, { scale, entries: source }: Row): void {
    const { present } = this;
    const { row } = replaced;
    const { entries } = row;
    let factor = replaced.coefficient;
    if (scale !== 1) {
      const common = Q.gcd(scale, factor);
      const widening = Q.quotient(scale, common);
      factor = Q.quotient(factor, common);
      row.scale = Q.times(row.scale, widening);
      if (widening !== 1) for (const entry of entries) entry.coefficient = Q.times(entry.coefficient, widening);
    }
    for (const entry of entries) present[entry.variable] = entry;
    replaced.coefficient = 0;
    for (const { variable, coefficient } of source) {
      const amount = Q.times(factor, coefficient);
      const entry = present[variable];
      if (entry) entry.coefficient = Q.add(entry.coefficient, amount);
      else this.enter(row, variable, amount);
    }
    let kept = 0;
    for (const entry of entries) {
      present[entry.variable] = undefined;
      if (entry.coefficient === 0) this.leaveColumn(entry);
      else entries[kept++] = entry;
    }
    this.work += entries.length + 2 * source.length;
    entries.length = kept;
    if (row.scale !== 1) reduce(row);
  }

  private enter(row: Row, variable: number, coefficient: Rational): void {
    const column = this.columns[variable];
    const entry = { row, variable, coefficient, at: column.length };
    column.push(entry);
    row.entries.push(entry);
  }

  private leaveColumn(entry: Entry): void {
    const column = this.columns[entry.variable];
    const last = column.pop() as Entry;
    if (last === entry) return;
    column[entry.at] = last;
    last.at = entry.at;
  }
}

function reduce(row: Row): void {
  let divisor = row.scale;
  for (const { coefficient } of row.entries) {
    divisor = Q.gcd(divisor, coefficient);
    if (divisor === 1) return;
  }
  row.scale = Q.quotient(row.scale, divisor);
  for (const entry of row.entries) entry.coefficient = Q.quotient(entry.coefficient, divisor);
}

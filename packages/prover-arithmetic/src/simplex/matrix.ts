/** A sparse matrix in solved form: each row gives one *basic* variable as a sum of variables that have no row. */
import { Q, type Rational } from '@craigtab/rational';

/** Variables with their coefficients. */
export type Sum = ReadonlyMap<number, Rational>;

export interface Row {
  basic: number;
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

  /** The sum with the row of each basic variable in its place. */
  solved(sum: Sum): Map<number, Rational> {
    const result = new Map<number, Rational>();
    const give = (variable: number, amount: Rational): void => {
      const total = Q.add(result.get(variable) ?? 0, amount);
      if (total === 0) result.delete(variable);
      else result.set(variable, total);
    };
    for (const [variable, factor] of sum) {
      const row = this.rows[variable];
      if (!row) give(variable, factor);
      else for (const entry of row.entries) give(entry.variable, Q.times(factor, entry.coefficient));
      this.work += 4 * (row?.entries.length ?? 1);
    }
    return result;
  }

  addRow(basic: number, sum: Sum): Row {
    const row: Row = { basic, entries: [] };
    for (const [variable, coefficient] of this.solved(sum)) this.enter(row, variable, coefficient);
    this.rows[basic] = row;
    return row;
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
    const factor = Q.over(-1, coefficient);
    if (factor !== 1) for (const entry of entries) entry.coefficient = Q.times(entry.coefficient, factor);
    this.enter(row, row.basic, Q.negated(factor));
    this.rows[row.basic] = undefined;
    this.rows[variable] = row;
    row.basic = variable;
    const column = this.columns[variable];
    while (column.length > 0) this.substitute(column[column.length - 1], entries);
  }

  private substitute(replaced: Entry, source: readonly Entry[]): void {
    const { present } = this;
    const { row, coefficient: factor } = replaced;
    const { entries } = row;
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

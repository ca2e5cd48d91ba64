/**
 * The simplex method with bounds that can be taken back (Dutertre and de Moura). Variables without a row are always within
 * their bounds. A *slack* variable stands for a sum, and has a row only while that is of use.
 */
import { Q, type Rational } from '@craigtab/rational';
import { type Bound, type Conflict, excess } from './bound.ts';
import { type Entry, Matrix, type Row, type Sum } from './matrix.ts';

/** After this many pivots in one check, Bland's rule takes over, which cannot go round in a circle. */
const PIVOTS_BEFORE_BLAND = 500;

export class Simplex {
  readonly matrix = new Matrix();
  /** By variable: its value is `values + deltas·δ`. */
  readonly values: Rational[] = [];
  readonly deltas: Rational[] = [];
  readonly lower: (Bound | undefined)[] = [];
  readonly upper: (Bound | undefined)[] = [];
  /** The sum that a slack variable stands for. */
  readonly definitions: (Sum | undefined)[] = [];
  /** Each bound in force, and the one that it replaced. */
  readonly history: (Bound | undefined)[] = [];
  /** A slack variable that is in no row, so that its value is not kept up. */
  private readonly isIdle: boolean[] = [];
  /** Basic variables that may be outside their bounds. */
  private readonly suspects: number[] = [];
  private readonly isSuspect: boolean[] = [];

  /** `onPivot` may throw, which leaves the simplex usable. */
  constructor(private readonly onPivot: () => void) {}

  addVariable(definition?: Sum): number {
    this.values.push(0);
    this.deltas.push(0);
    this.lower.push(undefined);
    this.upper.push(undefined);
    this.definitions.push(definition);
    this.isIdle.push(definition !== undefined);
    this.isSuspect.push(false);
    return this.matrix.addVariable();
  }

  /** Whether the present values meet the bound. */
  holds(bound: Bound): boolean {
    const { variable } = bound;
    const sum = this.isIdle[variable] && this.definitions[variable];
    if (sum) return excess(bound, total(sum, this.values), total(sum, this.deltas)) <= 0;
    return excess(bound, this.values[variable], this.deltas[variable]) <= 0;
  }

  /** How many of the variable's two bounds its value is on. */
  tightness(variable: number): number {
    const isOn = (bound?: Bound): number =>
      Number(bound !== undefined && excess(bound, this.values[variable], this.deltas[variable]) === 0);
    return isOn(this.lower[variable]) + isOn(this.upper[variable]);
  }

  /** Puts a tighter bound in force, unless it contradicts the opposite one. */
  tighten(bound: Bound): Conflict | undefined {
    const { variable } = bound;
    const own = bound.isUpper ? this.upper : this.lower;
    const opposite = (bound.isUpper ? this.lower : this.upper)[variable];
    if (opposite && excess(bound, opposite.value, opposite.delta) > 0)
      return { bounds: [bound, opposite], weights: [1, 1] };
    this.history.push(bound, own[variable]);
    own[variable] = bound;
    if (this.isIdle[variable]) this.wake(variable);
    if (this.matrix.rows[variable]) this.suspect(variable);
    else if (excess(bound, this.values[variable], this.deltas[variable]) > 0) {
      this.shift(variable, Q.minus(bound.value, this.values[variable]), Q.minus(bound.delta, this.deltas[variable]));
    }
    return undefined;
  }

  /** Takes bounds back until the history has this length. */
  undo(length: number): void {
    const { history } = this;
    while (history.length > length) {
      const old = history.pop();
      const { isUpper, variable } = history.pop() as Bound;
      (isUpper ? this.upper : this.lower)[variable] = old;
    }
  }

  /** Brings all variables within their bounds, or finds that there is no way. */
  check(): Conflict | undefined {
    for (let pivots = 0; ; pivots++) {
      const isBland = pivots > PIVOTS_BEFORE_BLAND;
      const broken = this.brokenBound(isBland);
      if (!broken) return undefined;
      const row = this.matrix.rows[broken.variable] as Row;
      const entry = this.movableIn(row, broken, isBland);
      if (!entry) {
        const bounds = row.entries.map((each) => this.obstacle(each, broken) as Bound);
        return {
          bounds: [broken, ...bounds],
          weights: [row.scale, ...row.entries.map(({ coefficient }) => Q.abs(coefficient))],
        };
      }
      const [gap, deltaGap] = [
        Q.minus(broken.value, this.values[row.basic]),
        Q.minus(broken.delta, this.deltas[row.basic]),
      ];
      const slope = slopeOf(entry);
      this.shift(entry.variable, Q.over(gap, slope), Q.over(deltaGap, slope));
      this.matrix.pivot(entry);
      this.suspect(entry.variable);
      this.onPivot();
    }
  }

  /** The broken bound whose row is shortest. */
  private brokenBound(isBland: boolean): Bound | undefined {
    const { suspects, values, deltas } = this;
    let [best, least, kept] = [undefined as Bound | undefined, Number.POSITIVE_INFINITY, 0];
    for (const variable of suspects) {
      const row = this.matrix.rows[variable];
      let bound = this.lower[variable];
      if (!bound || excess(bound, values[variable], deltas[variable]) <= 0) bound = this.upper[variable];
      if (!row || !bound || excess(bound, values[variable], deltas[variable]) <= 0) {
        this.isSuspect[variable] = false;
        continue;
      }
      suspects[kept++] = variable;
      const cost = isBland ? variable : row.entries.length;
      if (cost >= least) continue;
      best = bound;
      least = cost;
    }
    this.matrix.work += 2 * suspects.length;
    suspects.length = kept;
    return best;
  }

  /** The entry that can mend the broken bound, and that is in the fewest other rows. */
  private movableIn(row: Row, broken: Bound, isBland: boolean): Entry | undefined {
    let [best, least] = [undefined as Entry | undefined, Number.POSITIVE_INFINITY];
    for (const entry of row.entries) {
      const { variable } = entry;
      const cost = isBland ? variable : this.matrix.columns[variable].length;
      if (cost >= least) continue;
      const obstacle = this.obstacle(entry, broken);
      if (obstacle && excess(obstacle, this.values[variable], this.deltas[variable]) >= 0) continue;
      best = entry;
      least = cost;
    }
    this.matrix.work += 2 * row.entries.length;
    return best;
  }

  /** The bound towards which the entry's variable would have to move. */
  private obstacle({ variable, coefficient }: Entry, broken: Bound): Bound | undefined {
    return (Q.sign(coefficient) > 0 === broken.isUpper ? this.lower : this.upper)[variable];
  }

  /** Moves a variable that has no row. Rows that no bound needs any longer are dropped on the way. */
  private shift(variable: number, amount: Rational, deltaAmount: Rational): void {
    const { values, deltas, matrix } = this;
    values[variable] = Q.add(values[variable], amount);
    deltas[variable] = Q.add(deltas[variable], deltaAmount);
    const column = matrix.columns[variable];
    matrix.work += 3 * column.length;
    for (let at = column.length - 1; at >= 0; at--) {
      const { row } = column[at];
      const { basic } = row;
      if (this.lower[basic] || this.upper[basic]) this.suspect(basic);
      else if (this.definitions[basic]) {
        matrix.removeRow(row);
        this.isIdle[basic] = true;
        continue;
      }
      const slope = slopeOf(column[at]);
      if (amount !== 0) values[basic] = Q.add(values[basic], Q.times(slope, amount));
      if (deltaAmount !== 0) deltas[basic] = Q.add(deltas[basic], Q.times(slope, deltaAmount));
    }
  }

  private wake(slack: number): void {
    const sum = this.definitions[slack] as Sum;
    this.matrix.addRow(slack, sum);
    this.values[slack] = total(sum, this.values);
    this.deltas[slack] = total(sum, this.deltas);
    this.isIdle[slack] = false;
  }

  private suspect(variable: number): void {
    if (this.isSuspect[variable]) return;
    this.isSuspect[variable] = true;
    this.suspects.push(variable);
  }
}

/** How fast the row's basic variable moves with the entry's. */
const slopeOf = ({ coefficient, row }: Entry): Rational =>
  row.scale === 1 ? coefficient : Q.over(coefficient, row.scale);

export function total(sum: Sum, values: readonly Rational[]): Rational {
  let result: Rational = 0;
  for (const [variable, factor] of sum) result = Q.add(result, Q.times(factor, values[variable]));
  return result;
}

/**
 * Finds a sum to split on where splitting on variables gets nowhere (Dillig, Dillig and Aiken). The constraints that hold
 * tightly are solved one by one, by changes of variables that keep the integer points. Each then fixes one new variable.
 */
import { Q, type Rational } from '@craigtab/rational';
import type { Sum } from '../simplex/matrix.ts';

type Changing = Map<number, Rational>;

function addTo(target: Changing, variable: number, amount: Rational): void {
  const sum = Q.add(target.get(variable) ?? 0, amount);
  if (sum === 0) target.delete(variable);
  else target.set(variable, sum);
}

/** A sum of integer variables with integer coefficients that `isFractional`: one that the constraints fix, if there is one. */
export function fractionalSum(
  tight: readonly Sum[],
  isInteger: (variable: number) => boolean,
  isFractional: (sum: Sum) => boolean,
): Sum | undefined {
  const rows = tight.map((row) => new Map(row)).reverse();
  /** Each new variable that is not fixed yet, in the old ones. */
  const meanings = new Map<number, Changing>();
  const meaningOf = (variable: number): Changing =>
    meanings.set(variable, meanings.get(variable) ?? new Map([[variable, 1]])).get(variable) as Changing;
  for (let row = rows.pop(); row; row = rows.pop()) {
    const real = [...row.keys()].find((variable) => !isInteger(variable));
    if (real !== undefined) {
      for (const other of rows) {
        const factor = Q.over(other.get(real) ?? 0, Q.negated(row.get(real) as Rational));
        if (factor !== 0)
          for (const [variable, coefficient] of row) addTo(other, variable, Q.times(factor, coefficient));
      }
      continue;
    }
    // Euclid's algorithm on the coefficients, where a·x + b·y is a·(x + q·y) + (b − q·a)·y.
    while (row.size > 1) {
      const [least, divisor] = [...row].reduce((a, b) => (Q.compare(Q.abs(b[1]), Q.abs(a[1])) < 0 ? b : a));
      const having = [row, ...rows.filter((other) => other.has(least))];
      for (const [variable, coefficient] of [...row]) {
        if (variable === least) continue;
        const quotient = Q.floor(Q.add(Q.over(coefficient, divisor), HALF));
        for (const other of having) addTo(other, variable, Q.times(Q.negated(quotient), other.get(least) as Rational));
        for (const [old, factor] of meaningOf(variable)) addTo(meaningOf(least), old, Q.times(quotient, factor));
      }
    }
    for (const fixed of row.keys()) {
      if (isFractional(meaningOf(fixed))) return meaningOf(fixed);
      meanings.delete(fixed);
      for (const other of rows) other.delete(fixed);
    }
  }
  return [...meanings.values()].find(isFractional);
}

const HALF = Q.over(1, 2);

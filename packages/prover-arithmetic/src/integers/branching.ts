/** Branch and bound: where an integer has a fractional value, the search gets a new atom that rules the value out. */
import { Q } from '@craigtab/rational';
import { INTEGER, not } from '@craigtab/syntax';
import type { Core } from '../core.ts';
import type { Purity } from '../purity.ts';
import type { Sum } from '../simplex/matrix.ts';
import { total } from '../simplex/simplex.ts';
import { fractionalSum } from './lattice.ts';

/** A variable may be split this often before sums get their turn; a split on a variable never mixes the sides. */
const SPLITS_BEFORE_SUMS = 3;
const MOST_TIGHT_ROWS = 400;
/** Larger coefficients make each later pivot slow, and seldom help. */
const LARGEST_COEFFICIENT = 2 ** 24;

export class Branching {
  private readonly counts = new Map<number, number>();

  constructor(
    private readonly core: Core,
    private readonly purity?: Purity,
  ) {}

  /** Returns false if all integers have integer values. */
  branch(): boolean {
    const { counts, core } = this;
    const { values, deltas } = core.simplex;
    const countOf = (variable: number): number => counts.get(variable) ?? 0;
    let chosen: number | undefined;
    for (const [term, variable] of core.unknowns.ofTerm) {
      if (term.sort !== INTEGER || (Q.isInteger(values[variable]) && deltas[variable] === 0)) continue;
      if (chosen === undefined || countOf(variable) < countOf(chosen)) chosen = variable;
    }
    if (chosen === undefined) return false;
    const count = countOf(chosen);
    counts.set(chosen, count + 1);
    const sum = count >= SPLITS_BEFORE_SUMS && count % 4 !== 0 ? this.sumAround(chosen) : undefined;
    if (!sum || !this.splitOn(sum)) this.splitOn(new Map([[chosen, 1]]));
    return true;
  }

  private splitOn(sum: Sum): boolean {
    const { simplex, unknowns, spelling } = this.core;
    const value = total(sum, simplex.values);
    const below = Q.isInteger(value) && Q.sign(total(sum, simplex.deltas)) < 0 ? Q.minus(value, 1) : Q.floor(value);
    const whole = unknowns.formOf(sum, Q.negated(below));
    const atoms = (this.purity?.parts(whole) ?? [whole]).map((form) => spelling.atom({ ...form, relation: '<=' }));
    // Small values are the likelier ones, so the branch towards 0 comes first.
    return atoms.map((atom) => this.core.split(Q.sign(value) > 0 ? atom : not(atom))).includes(true);
  }

  private sumAround(start: number): Sum | undefined {
    const { simplex, unknowns, engine } = this.core;
    const { values, deltas } = simplex;
    const rowsWith = new Map<number, number[]>();
    for (let variable = 0; variable < values.length; variable++) {
      if (simplex.tightness(variable) === 0) continue;
      for (const each of unknowns.definitionOf(variable).keys())
        if (!rowsWith.get(each)?.push(variable)) rowsWith.set(each, [variable]);
    }
    const [reached, tight] = [new Set([start]), new Set<number>()];
    for (const variable of reached) {
      for (const row of tight.size < MOST_TIGHT_ROWS ? (rowsWith.get(variable) ?? []) : []) {
        tight.add(row);
        for (const other of unknowns.definitionOf(row).keys()) reached.add(other);
      }
    }
    engine.trail.work += 5 * values.length + 4 * tight.size ** 2;
    const sum = fractionalSum(
      [...tight].sort((a, b) => simplex.tightness(b) - simplex.tightness(a)).map((row) => unknowns.definitionOf(row)),
      (variable) => unknowns.terms[variable]?.sort === INTEGER,
      (each) => !Q.isInteger(total(each, values)) || total(each, deltas) !== 0,
    );
    return sum && [...sum.values()].every((each) => Q.compare(Q.abs(each), LARGEST_COEFFICIENT) <= 0) ? sum : undefined;
  }
}

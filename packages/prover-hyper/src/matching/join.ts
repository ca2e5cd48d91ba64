import type { Node } from '../ground-bank.ts';
import type { Meter } from '../meter.ts';
import { NONE } from '../tuple-table.ts';
import type { FactBase, Row } from './fact-base.ts';
import type { Rule } from './rule.ts';
import type { Condition, Trigger } from './triggers.ts';

/** A condition that is being matched against one row after another. */
interface Frame {
  condition: number;
  rows: readonly Row[];
  next: number;
  /** The number of bindings before it, and the heaviest weight so far. */
  bound: number;
  weight: number;
}

/**
 * A semi-naive join: the matches of a trigger in which a given row, at a given condition, is the newest. So each match
 * is found once. At each depth it takes the condition with the fewest rows next.
 */
export class Join {
  /** By slot: the element, or `NONE`. */
  readonly values: Node[] = [];
  /** The weight of the heaviest row of the match. */
  weight = 0;
  readonly #facts: FactBase;
  readonly #meter: Meter;
  readonly #frames: Frame[] = [];
  readonly #bound: number[] = [];
  readonly #taken: boolean[] = [];
  #symbols: Rule['symbols'] = [];
  #conditions: readonly Condition[] = [];
  #depth = NONE;
  #newest = 0;

  constructor(facts: FactBase, meter: Meter) {
    this.#facts = facts;
    this.#meter = meter;
  }

  start({ shape, symbols }: Rule, { conditions }: Trigger, condition: number, row: Row): void {
    for (const { kind, slot } of shape.parts) {
      this.values[slot] = kind === 'ground' ? this.#facts.elementOf(symbols[slot]) : NONE;
    }
    for (let at = 0; at < conditions.length; at++) this.#taken[at] = false;
    this.#meter.steps += 2 + (shape.parts.length >> 2);
    this.#symbols = symbols;
    this.#conditions = conditions;
    this.#newest = row.order;
    this.#depth = NONE;
    while (this.#bound.length > 0) this.#bound.pop();
    this.#push(condition, [row], 0);
  }

  /** Goes on to the next match, or to the end of the turn. */
  advance(): 'match' | 'pause' | 'done' {
    while (this.#depth >= 0) {
      if (this.#meter.spend(1)) return 'pause';
      const frame = this.#frames[this.#depth];
      while (this.#bound.length > frame.bound) this.values[this.#bound.pop() as number] = NONE;
      const newest = frame.condition < this.#frames[0].condition ? this.#newest - 1 : this.#newest;
      if (frame.next === frame.rows.length || frame.rows[frame.next].order > newest) {
        this.#taken[frame.condition] = false;
        this.#depth--;
        continue;
      }
      const row = frame.rows[frame.next++];
      if (!this.#bind(this.#conditions[frame.condition].slots, row.elements)) continue;
      this.weight = Math.max(frame.weight, row.weight);
      if (this.#depth + 1 === this.#conditions.length) return 'match';
      this.#descend();
    }
    return 'done';
  }

  #bind(slots: readonly number[], elements: readonly Node[]): boolean {
    for (let at = 0; at < slots.length; at++) {
      const value = this.values[slots[at]];
      if (value === NONE) {
        this.values[slots[at]] = elements[at];
        this.#bound.push(slots[at]);
      } else if (value !== elements[at]) return false;
    }
    return true;
  }

  #descend(): void {
    let best = NONE;
    let fewest: readonly Row[] | undefined;
    for (let condition = 0; condition < this.#conditions.length; condition++) {
      if (this.#taken[condition]) continue;
      const rows = this.#rowsFor(this.#conditions[condition]);
      if (rows.length === 0) return;
      if (fewest && fewest.length <= rows.length) continue;
      best = condition;
      fewest = rows;
      if (rows.length === 1) break;
    }
    this.#push(best, fewest as readonly Row[], this.weight);
  }

  #rowsFor({ relationOf, symbolAt, slots }: Condition): readonly Row[] {
    const relation = relationOf(this.#symbols[symbolAt]);
    let fewest = this.#facts.rowsOf(relation);
    for (let at = 0; at < slots.length && fewest.length > 1; at++) {
      if (this.values[slots[at]] === NONE) continue;
      const rows = this.#facts.rowsWith(relation, at, this.values[slots[at]]);
      if (rows.length < fewest.length) fewest = rows;
    }
    this.#meter.steps++;
    return fewest;
  }

  #push(condition: number, rows: readonly Row[], weight: number): void {
    this.#taken[condition] = true;
    this.#frames[++this.#depth] = { condition, rows, next: 0, bound: this.#bound.length, weight };
  }
}

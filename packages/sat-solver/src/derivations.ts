/**
 * Where each clause came from. A derived clause C names a *conflict* clause and some *steps*, each a literal with the
 * clause that implies it. Given ¬C and the literals that are true at level 0, the steps make the conflict clause false.
 */
import { IntList } from './int-list.ts';

/** A clause on record. Its `source` is the label that it was added with, or `DERIVED` or `LEMMA`. */
export interface Derivation {
  readonly source: number;
  readonly literals: Int32Array;
  readonly conflict: number;
  /** Pairs of a literal and a derivation, in no order. Some may be needless. */
  readonly steps: Int32Array;
}

export const DERIVED = -1;
/** A clause that holds in the theory. */
export const LEMMA = -2;

const NO_STEPS = new IntList();
const PAGE_BITS = 20;

export class Derivations {
  /** For each literal that is true at level 0, the derivation of the clause that implied it. */
  readonly units = new Map<number, number>();
  /** The derivation of a clause whose literals are all false at level 0 or by assumption, once there is one. */
  refutation = -1;
  /** Pages spare a long search the copying of all that it has recorded. */
  private readonly pages = [new IntList()];

  get bytes(): number {
    return 4 * (this.pages.length << PAGE_BITS);
  }

  /** Returns the number of the derivation. */
  record(source: number, literals: IntList, conflict = -1, steps = NO_STEPS): number {
    let page = this.pages[this.pages.length - 1];
    if (page.length > 0 && page.length + literals.length + steps.length + 4 > 1 << PAGE_BITS) {
      page = new IntList();
      page.items = new Int32Array(1 << PAGE_BITS);
      this.pages.push(page);
    }
    const derivation = ((this.pages.length - 1) << PAGE_BITS) | page.length;
    page.push(source);
    page.push(conflict);
    page.pushCounted(literals);
    page.pushCounted(steps);
    return derivation;
  }

  sourceOf(derivation: number): number {
    return this.pages[derivation >> PAGE_BITS].items[derivation & ((1 << PAGE_BITS) - 1)];
  }

  get(derivation: number): Derivation {
    const { items } = this.pages[derivation >> PAGE_BITS];
    const start = derivation & ((1 << PAGE_BITS) - 1);
    const middle = start + 3 + items[start + 2];
    return {
      source: items[start],
      conflict: items[start + 1],
      literals: items.subarray(start + 3, middle),
      steps: items.subarray(middle + 1, middle + 1 + items[middle]),
    };
  }
}

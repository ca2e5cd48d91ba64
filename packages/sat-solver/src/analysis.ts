/** Conflict analysis: resolution back to the first unique implication point, and then clause minimization. */

import { ACTIVITY, type ClauseStore, DERIVATION, LITERALS } from './clause-store.ts';
import { IntList, withRoom } from './int-list.ts';
import { NO_CLAUSE, type Trail } from './trail.ts';
import type { VariableOrder } from './variable-order.ts';

/** Marks on variables: in the clause or implied by it, and known not to be implied. */
const COVERED = 1;
const NEEDED = 2;

export class Analysis {
  /** The learned clause. Its first literal is the one that it implies, and its second has the highest other level. */
  readonly learned = new IntList();
  /** The steps of its derivation. */
  readonly steps = new IntList();
  /** What a clause gains in activity by taking part in a conflict. */
  increment = 1;
  private marks = new Uint8Array(8);
  private readonly marked = new IntList();
  private readonly stack = new IntList();
  /** The levels of the clause's literals are those that carry the current stamp. */
  private stamps = new Int32Array(8);
  private stamp = 0;

  constructor(
    private readonly store: ClauseStore,
    private readonly trail: Trail,
    private readonly order: VariableOrder,
    /** The clause that implied a true literal. It may add to the store. */
    private readonly reasonFor: (literal: number) => number,
  ) {}

  /** Learns from a false clause that has a literal of the current level. Returns the glue: the number of levels. */
  analyze(conflict: number): number {
    const { store, trail, order, learned, steps, marked } = this;
    const { levels, literals } = trail;
    const level = trail.starts.length;
    this.marks = withRoom(this.marks, levels.length);
    const { marks } = this;
    learned.length = 1;
    steps.length = 0;
    let open = 0;
    let pivot = 0;
    let position = trail.length;
    for (let clause = conflict; ; ) {
      const { words } = store;
      store.floats[clause + ACTIVITY] += this.increment;
      for (let at = clause + LITERALS, stop = at + words[clause]; at < stop; at++) {
        const variable = words[at] >> 1;
        if (marks[variable] !== 0 || levels[variable] === 0) continue;
        marks[variable] = COVERED;
        order.bump(variable);
        if (levels[variable] === level) open++;
        else {
          learned.push(words[at]);
          marked.push(variable);
        }
      }
      marks[pivot >> 1] = 0;
      do pivot = literals[--position];
      while (marks[pivot >> 1] === 0);
      if (--open === 0) break;
      clause = this.reasonFor(pivot);
      steps.push(pivot);
      steps.push(store.words[clause + DERIVATION]);
    }
    marks[pivot >> 1] = 0;
    learned.items[0] = pivot ^ 1;
    trail.work += 8 * (steps.length + learned.length);
    this.minimize();
    while (marked.length > 0) marks[marked.pop()] = 0;
    return this.stampLevels();
  }

  /** The assumptions that made the given one false, and that one. All decisions must be assumptions. */
  blame(assumption: number): number[] {
    const { store, trail } = this;
    const blamed = [assumption];
    this.steps.length = 0;
    if (trail.levels[assumption >> 1] === 0) return blamed;
    this.marks = withRoom(this.marks, trail.levels.length);
    const { marks } = this;
    marks[assumption >> 1] = COVERED;
    for (let position = trail.length - 1; position >= trail.starts.items[0]; position--) {
      const literal = trail.literals[position];
      if (marks[literal >> 1] === 0) continue;
      const clause = this.reasonFor(literal);
      if (clause === NO_CLAUSE) blamed.push(literal);
      else {
        this.steps.push(literal);
        this.steps.push(store.words[clause + DERIVATION]);
        for (let at = clause + LITERALS, stop = store.next(clause); at < stop; at++) {
          if (trail.levels[store.words[at] >> 1] > 0) marks[store.words[at] >> 1] = COVERED;
        }
      }
      marks[literal >> 1] = 0;
    }
    return blamed;
  }

  private stampLevels(): number {
    const { levels, starts } = this.trail;
    this.stamps = withRoom(this.stamps, starts.length + 1);
    const { stamps, learned } = this;
    const stamp = ++this.stamp;
    let count = 0;
    for (let at = 0; at < learned.length; at++) {
      const level = levels[learned.items[at] >> 1];
      if (stamps[level] !== stamp) count++;
      stamps[level] = stamp;
    }
    return count;
  }

  private minimize(): void {
    const { learned } = this;
    const { items } = learned;
    const { levels, reasons } = this.trail;
    this.stampLevels();
    let kept = 1;
    for (let at = 1; at < learned.length; at++) {
      const literal = items[at];
      if (reasons[literal >> 1] >= 0 && this.isImplied(literal)) continue;
      items[kept] = literal;
      if (levels[literal >> 1] > levels[items[1] >> 1]) {
        items[kept] = items[1];
        items[1] = literal;
      }
      kept++;
    }
    learned.length = kept;
  }

  /** Whether the other literals of the clause make this one false, by a depth-first walk through the reasons. */
  private isImplied(root: number): boolean {
    const { marks, marked, stack, stamps, stamp, steps } = this;
    const { levels, reasons } = this.trail;
    const { words } = this.store;
    let literal = root;
    let clause = reasons[literal >> 1];
    let at = 0;
    for (;;) {
      if (at < words[clause]) {
        const next = words[clause + LITERALS + at++];
        const variable = next >> 1;
        if (marks[variable] === COVERED || levels[variable] === 0 || variable === literal >> 1) continue;
        if (marks[variable] === NEEDED || reasons[variable] < 0 || stamps[levels[variable]] !== stamp) break;
        stack.push(at);
        stack.push(literal);
        literal = next;
        at = 0;
      } else {
        steps.push(literal ^ 1);
        steps.push(words[clause + DERIVATION]);
        if (stack.length === 0) return true;
        marks[literal >> 1] = COVERED;
        marked.push(literal >> 1);
        literal = stack.pop();
        at = stack.pop();
      }
      clause = reasons[literal >> 1];
    }
    while (stack.length > 0) {
      marks[literal >> 1] = NEEDED;
      marked.push(literal >> 1);
      literal = stack.pop();
      stack.length--;
    }
    return false;
  }
}

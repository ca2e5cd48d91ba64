/** A partial assignment in the order in which it was made, and unit propagation with two watched literals. */

import { type ClauseStore, LITERALS } from './clause-store.ts';
import { IntList, withRoom } from './int-list.ts';

/** In place of a clause: none, and the reason of a literal that the theory has implied but not yet explained. */
export const NO_CLAUSE = -1;
export const BY_THEORY = -2;

export class Trail {
  /** By literal: 1 if it is true, -1 if it is false, and otherwise 0. */
  values = new Int8Array(16);
  /** By variable. */
  levels = new Int32Array(8);
  reasons = new Int32Array(8);
  literals = new Int32Array(8);
  length = 0;
  /** The literals before this position have been propagated. */
  head = 0;
  /** Where each decision level after 0 starts. */
  readonly starts = new IntList();
  propagations = 0;
  /** The number of watches visited, which is nearly proportional to time. */
  work = 0;

  constructor(private readonly store: ClauseStore) {}

  addVariable(variable: number): void {
    if (variable >= this.levels.length) {
      this.levels = withRoom(this.levels, variable + 1);
      this.values = withRoom(this.values, 2 * this.levels.length);
      this.reasons = withRoom(this.reasons, variable + 1);
      this.literals = withRoom(this.literals, variable + 1);
    }
    this.reasons[variable] = NO_CLAUSE;
  }

  assign(literal: number, reason: number): void {
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.levels[literal >> 1] = this.starts.length;
    this.reasons[literal >> 1] = reason;
    this.literals[this.length++] = literal;
  }

  /** Assigns all that unit clauses imply. Returns a clause whose literals are all false, or `NO_CLAUSE`. */
  propagate(): number {
    const { store, values, literals } = this;
    const { words, lists } = store;
    const first = this.head;
    let { watches } = store;
    let conflict = NO_CLAUSE;
    let visited = 0;
    while (conflict === NO_CLAUSE && this.head < this.length) {
      const falsified = literals[this.head++] ^ 1;
      const end = lists[(falsified << 2) | 1];
      let read = lists[falsified << 2];
      let write = read;
      visited = (visited + ((end - read) >> 1) + 4) | 0;
      // `| 0` spares the overflow checks in this loop, where most of the time goes.
      while (read < end) {
        const entry = watches[read];
        let other = watches[(read + 1) | 0];
        read = (read + 2) | 0;
        let value = values[other];
        if (value <= 0 && entry >= 0) {
          const start = (entry + LITERALS) | 0;
          other = words[start] ^ words[(start + 1) | 0] ^ falsified;
          value = values[other];
          if (value <= 0) {
            const stop = (start + words[entry]) | 0;
            let at = (start + 2) | 0;
            while (at < stop && values[words[at]] < 0) at = (at + 1) | 0;
            if (at < stop) {
              const replacement = words[at];
              words[start] = other;
              words[(start + 1) | 0] = replacement;
              words[at] = falsified;
              store.watch(replacement, entry, other);
              watches = store.watches;
              continue;
            }
          }
        }
        watches[write] = entry;
        watches[(write + 1) | 0] = other;
        write = (write + 2) | 0;
        if (value > 0) continue;
        const clause = entry < 0 ? ~entry : entry;
        if (value === 0) this.assign(other, clause);
        else {
          conflict = clause;
          while (read < end) watches[write++] = watches[read++];
        }
      }
      lists[(falsified << 2) | 1] = write;
    }
    this.propagations += this.head - first;
    this.work += visited;
    return conflict;
  }
}

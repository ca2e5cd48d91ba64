/**
 * Clauses in one array, and their watch lists in another. A clause is known by its offset. Inside the solver the
 * variable v has the literals 2v and, negated, 2v + 1.
 */
import { type IntList, withRoom } from './int-list.ts';

/** The fields of a clause. Its size is at offset 0, and its first two literals are the watched ones. */
export const DERIVATION = 1;
export const GLUE = 2;
export const ACTIVITY = 3;
export const LITERALS = 4;

/** In place of the glue: a clause that is never deleted, and one that is not watched and goes at the next sweep. */
export const PERMANENT = 0;
export const GARBAGE = -1;

export class ClauseStore {
  words = new Int32Array(16);
  /** The same memory, for the activities. */
  floats = new Float32Array(this.words.buffer);
  end = 0;
  /** Pairs of a clause and a blocker, another of its literals. A binary clause is entered as `~clause`. */
  watches = new Int32Array(16);
  /** For each literal, from four times its number: where its watches start and end, and where their room ends. */
  lists = new Int32Array(16);
  private watchesEnd = 0;

  get bytes(): number {
    return this.words.byteLength + this.watches.byteLength;
  }

  reserve(literals: number): void {
    this.lists = withRoom(this.lists, 4 * literals);
  }

  add({ items, length }: IntList, derivation: number, glue: number): number {
    const clause = this.end;
    this.end += LITERALS + length;
    if (this.end > this.words.length) {
      this.words = withRoom(this.words, this.end);
      this.floats = new Float32Array(this.words.buffer);
    }
    const { words } = this;
    words[clause] = length;
    words[clause + DERIVATION] = derivation;
    words[clause + GLUE] = glue;
    words[clause + ACTIVITY] = 0;
    for (let at = 0; at < length; at++) words[clause + LITERALS + at] = items[at];
    if (glue !== GARBAGE) this.attach(clause);
    return clause;
  }

  next(clause: number): number {
    return clause + LITERALS + this.words[clause];
  }

  /** It may replace `watches`, but moves no other literal's list. */
  watch(literal: number, entry: number, blocker: number): void {
    const { lists } = this;
    if (lists[4 * literal + 1] === lists[4 * literal + 2]) this.widen(4 * literal);
    const end = lists[4 * literal + 1];
    this.watches[end] = entry;
    this.watches[end + 1] = blocker;
    lists[4 * literal + 1] = end + 2;
  }

  /** Drops the garbage, except for the reasons of current assignments, and updates `reasons`. */
  sweep(reasons: Int32Array): void {
    const { words, lists } = this;
    for (let list = 0; list < lists.length; list += 4) lists[list + 1] = lists[list];
    let kept = 0;
    for (let clause = 0; clause < this.end; ) {
      const next = this.next(clause);
      const implied = this.impliedBy(clause, reasons);
      const watched = words[clause + GLUE] !== GARBAGE;
      if (implied) reasons[implied] = kept;
      if (implied || watched) {
        if (kept < clause) for (let at = clause; at < next; at++) words[kept + at - clause] = words[at];
        if (watched) this.attach(kept);
        kept += next - clause;
      }
      clause = next;
    }
    this.end = kept;
  }

  /** The variable whose reason the clause is, or 0. */
  impliedBy(clause: number, reasons: Int32Array): number {
    const { words } = this;
    for (let at = 0; at < 2 && at < words[clause]; at++) {
      const variable = words[clause + LITERALS + at] >> 1;
      if (reasons[variable] === clause) return variable;
    }
    return 0;
  }

  private attach(clause: number): void {
    const { words } = this;
    const entry = words[clause] === 2 ? ~clause : clause;
    this.watch(words[clause + LITERALS], entry, words[clause + LITERALS + 1]);
    this.watch(words[clause + LITERALS + 1], entry, words[clause + LITERALS]);
  }

  private widen(list: number): void {
    const { lists, watchesEnd: start } = this;
    const length = lists[list + 1] - lists[list];
    this.watchesEnd += Math.max(4, 2 * length);
    this.watches = withRoom(this.watches, this.watchesEnd);
    if (length > 0) this.watches.copyWithin(start, lists[list], lists[list + 1]);
    lists[list] = start;
    lists[list + 1] = start + length;
    lists[list + 2] = this.watchesEnd;
  }
}

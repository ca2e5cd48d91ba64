/**
 * Variable bindings with a trail. A clause is copied by giving it an offset: its variable i is then the slot
 * `offset + i`, and a slot is bound to a term together with that term's offset.
 */
import { withRoom } from '@craigtab/prover-kit';
import {
  ANY_TERM,
  ARGUMENTS,
  FINGERPRINT_ARGUMENTS,
  FIRST_VARIABLE,
  FRESH_STRUCTURE,
  fingerprintByte,
  INSTRUCTION_LENGTH,
  type Matrix,
  SHAPE,
  SYMBOL,
} from './matrix.ts';

const UNBOUND = 0;
/** Bound terms are graphs, and can stand for trees too large to walk. One walk gives up after this many nodes. */
const LONGEST_WALK = 1 << 18;
const DEEPEST_COMPARED = 12;

export class Bindings {
  /** Two entries for each slot: the term and its offset. */
  slots = new Int32Array(2048);
  trail = new Int32Array(1024);
  trailLength = 0;
  /** The nodes of terms that have been visited. */
  work = 0;
  /** A walk was given up, so a failure may have been wrong. */
  gaveUp = false;
  readonly #terms: Int32Array;
  readonly #instructions: Int32Array;
  #goals = new Int32Array(1024);
  #pairs = new Int32Array(1024);
  #walk = new Int32Array(1024);

  constructor({ terms, instructions }: Matrix) {
    this.#terms = terms;
    this.#instructions = instructions;
  }

  /** Makes the slots of a clause copy unbound. */
  open(offset: number, count: number): void {
    const end = 2 * (offset + count);
    if (end > this.slots.length) {
      this.slots = withRoom(this.slots, end);
      this.trail = withRoom(this.trail, this.slots.length / 2);
    }
    const { slots } = this;
    for (let at = 2 * offset; at < end; at += 2) slots[at] = UNBOUND;
  }

  undo(mark: number): void {
    const { slots, trail } = this;
    for (let at = this.trailLength; at > mark; ) slots[2 * trail[--at]] = UNBOUND;
    this.trailLength = mark;
  }

  /** Whether a slot below `limit` has been bound since the mark. */
  bindsBelow(mark: number, limit: number): boolean {
    for (let at = mark; at < this.trailLength; at++) if (this.trail[at] < limit) return true;
    return false;
  }

  fingerprint(atom: number, atomOffset: number): number {
    const terms = this.#terms;
    const { slots } = this;
    let print = 0;
    for (let at = Math.min(terms[atom + SHAPE] >> 1, FINGERPRINT_ARGUMENTS) - 1; at >= 0; at--) {
      let term = terms[atom + ARGUMENTS + at];
      for (let offset = atomOffset; term < 0; ) {
        const slot = 2 * (offset + ~term);
        term = slots[slot];
        offset = slots[slot + 1];
      }
      print = (print << 8) | (term === UNBOUND ? 0 : fingerprintByte(terms[term + SYMBOL]));
    }
    return print;
  }

  /** Unifies a goal's atom with that of a fresh clause copy, by the instructions from `start` up to `end`. */
  connect(atom: number, atomOffset: number, start: number, end: number, fresh: number): boolean {
    const terms = this.#terms;
    const code = this.#instructions;
    const { slots } = this;
    if (end - start > this.#goals.length) this.#goals = withRoom(this.#goals, end - start);
    const goals = this.#goals;
    let top = 0;
    for (let at = atom + ARGUMENTS + (terms[atom + SHAPE] >> 1); at > atom + ARGUMENTS; ) {
      goals[top++] = terms[--at];
      goals[top++] = atomOffset;
    }
    for (let next = start; next < end; next += INSTRUCTION_LENGTH) {
      let offset = goals[--top];
      let goal = goals[--top];
      while (goal < 0 && slots[2 * (offset + ~goal)] !== UNBOUND) {
        const slot = 2 * (offset + ~goal);
        goal = slots[slot];
        offset = slots[slot + 1];
      }
      const operation = code[next];
      const own = code[next + 1];
      if (operation === FIRST_VARIABLE) {
        // The slot dies with the clause copy, so it needs no place on the trail.
        slots[2 * (fresh + ~own)] = goal;
        slots[2 * (fresh + ~own) + 1] = offset;
      } else if (operation === ANY_TERM) {
        if (!this.unify(goal, offset, own, fresh)) return false;
      } else if (goal < 0) {
        if (operation !== FRESH_STRUCTURE && this.#occurs(offset + ~goal, own, fresh)) return false;
        this.#bind(offset + ~goal, own, fresh);
        next = code[next + 2] - INSTRUCTION_LENGTH;
      } else {
        if (terms[goal + SYMBOL] !== terms[own + SYMBOL]) return false;
        for (let at = goal + ARGUMENTS + (terms[goal + SHAPE] >> 1); at > goal + ARGUMENTS; ) {
          goals[top++] = terms[--at];
          goals[top++] = offset;
        }
      }
    }
    return true;
  }

  /** Unifies two terms. After a failure the caller undoes the bindings. */
  unify(first: number, firstOffset: number, second: number, secondOffset: number): boolean {
    const terms = this.#terms;
    const { slots } = this;
    let a = first;
    let aOffset = firstOffset;
    let b = second;
    let bOffset = secondOffset;
    for (let top = 0, visited = 0; ; ) {
      while (a < 0 && slots[2 * (aOffset + ~a)] !== UNBOUND) {
        const slot = 2 * (aOffset + ~a);
        a = slots[slot];
        aOffset = slots[slot + 1];
      }
      while (b < 0 && slots[2 * (bOffset + ~b)] !== UNBOUND) {
        const slot = 2 * (bOffset + ~b);
        b = slots[slot];
        bOffset = slots[slot + 1];
      }
      if (a < 0 || b < 0) {
        if (a >= 0 || b >= 0 || aOffset + ~a !== bOffset + ~b) {
          // The younger variable is bound, so that older goals stay as general as they can.
          const bindsB = a >= 0 || (b < 0 && bOffset + ~b > aOffset + ~a);
          if (
            bindsB ? a >= 0 && this.#occurs(bOffset + ~b, a, aOffset) : b >= 0 && this.#occurs(aOffset + ~a, b, bOffset)
          )
            return false;
          if (bindsB) this.#bind(bOffset + ~b, a, aOffset);
          else this.#bind(aOffset + ~a, b, bOffset);
        }
      } else if (terms[a + SHAPE] & terms[b + SHAPE] & 1) {
        if (a !== b) return false;
      } else if (a !== b || aOffset !== bOffset) {
        if (terms[a + SYMBOL] !== terms[b + SYMBOL]) return false;
        const arity = terms[a + SHAPE] >> 1;
        this.work += arity;
        if (++visited > LONGEST_WALK) return !this.#giveUp();
        if (top + 4 * arity > this.#pairs.length) this.#pairs = withRoom(this.#pairs, top + 4 * arity);
        const pairs = this.#pairs;
        for (let at = ARGUMENTS + arity - 1; at >= ARGUMENTS; at--) {
          pairs[top++] = terms[a + at];
          pairs[top++] = aOffset;
          pairs[top++] = terms[b + at];
          pairs[top++] = bOffset;
        }
      }
      if (top === 0) return true;
      bOffset = this.#pairs[--top];
      b = this.#pairs[--top];
      aOffset = this.#pairs[--top];
      a = this.#pairs[--top];
    }
  }

  /** Whether two compounds with one symbol are equal. Saying no only loses pruning, so it does not go very deep. */
  same(first: number, firstOffset: number, second: number, secondOffset: number, depth: number): boolean {
    const terms = this.#terms;
    const { slots } = this;
    const end = ARGUMENTS + (terms[first + SHAPE] >> 1);
    for (let at = ARGUMENTS; at < end; at++) {
      let a = terms[first + at];
      let aOffset = firstOffset;
      while (a < 0) {
        const slot = 2 * (aOffset + ~a);
        if (slots[slot] === UNBOUND) break;
        a = slots[slot];
        aOffset = slots[slot + 1];
      }
      let b = terms[second + at];
      let bOffset = secondOffset;
      while (b < 0) {
        const slot = 2 * (bOffset + ~b);
        if (slots[slot] === UNBOUND) break;
        b = slots[slot];
        bOffset = slots[slot + 1];
      }
      if (a < 0 || b < 0) {
        if ((a & b) >= 0 || aOffset + ~a !== bOffset + ~b) return false;
      } else if (a !== b || (aOffset !== bOffset && (terms[a + SHAPE] & 1) === 0)) {
        if (terms[a + SYMBOL] !== terms[b + SYMBOL] || terms[a + SHAPE] & terms[b + SHAPE] & 1) return false;
        this.work++;
        if (depth === DEEPEST_COMPARED || !this.same(a, aOffset, b, bOffset, depth + 1)) return false;
      }
    }
    return true;
  }

  #bind(slot: number, term: number, offset: number): void {
    this.slots[2 * slot] = term;
    this.slots[2 * slot + 1] = offset;
    this.trail[this.trailLength++] = slot;
  }

  /** Whether the unbound slot occurs in the compound term. */
  #occurs(sought: number, root: number, rootOffset: number): boolean {
    const terms = this.#terms;
    const { slots } = this;
    let term = root;
    let termOffset = rootOffset;
    for (let top = 0, visited = 0; ; ) {
      const shape = terms[term + SHAPE];
      if ((shape & 1) === 0) {
        this.work += shape >> 1;
        if (++visited > LONGEST_WALK) return this.#giveUp();
        if (top + shape > this.#walk.length) this.#walk = withRoom(this.#walk, top + shape);
        for (let at = term + ARGUMENTS, end = at + (shape >> 1); at < end; at++) {
          let arg = terms[at];
          let offset = termOffset;
          while (arg < 0) {
            const slot = offset + ~arg;
            if (slot === sought) return true;
            arg = slots[2 * slot];
            offset = slots[2 * slot + 1];
          }
          if (arg === UNBOUND) continue;
          this.#walk[top++] = arg;
          this.#walk[top++] = offset;
        }
      }
      if (top === 0) return false;
      termOffset = this.#walk[--top];
      term = this.#walk[--top];
    }
  }

  #giveUp(): true {
    this.gaveUp = true;
    return true;
  }
}

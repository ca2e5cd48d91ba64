/**
 * The connection method. A goal is solved by a *reduction*, when it unifies with the complement of an ancestor, or by an
 * *extension*, when it does so with a literal of a fresh clause copy, whose other literals become goals. No goal may
 * equal an ancestor (regularity), and one that equals a goal solved before needs no new proof (a lemma).
 */
import { withRoom } from '@craigtab/prover-kit';
import { type Arrangement, arrange, ENTRY_LENGTH } from './arrangement.ts';
import { Bindings } from './bindings.ts';
import type { Matrix } from './matrix.ts';
import {
  ALLOWANCE,
  BACK,
  BRANCH_KEYS,
  CLAUSE,
  FREE_SLOT,
  LEMMA,
  LEMMA_KEYS,
  LEMMAS,
  LITERAL,
  NEXT_ANCESTOR,
  NEXT_ENTRY,
  NONE,
  OFFSET,
  PARENT,
  PLACE,
  REDUCTION,
  REMAINING,
  ROOT,
  SOLUTION,
  STEP_LENGTH,
  TRAIL,
} from './steps.ts';
import { CUTS, type Strategy } from './strategy.ts';

/** Positions in `CUTS`. */
const SAFE = 1;
const REDUCTIONS = 2;
const INNER = 3;
const ALL = 4;
const CLOSED = -2;
/** The work of a step, in visits to the nodes of terms. */
const STEP_WORK = 12;

/** Searches with one strategy, under a bound that grows. */
export class Machine {
  readonly bindings: Bindings;
  steps = new Int32Array(256 * STEP_LENGTH);
  /** The last step of a closed tableau. */
  last = ROOT;
  extensions = 0;
  readonly #arrangement: Arrangement;
  readonly #cut: number;
  readonly #boundsSize: boolean;
  #bound = 0;
  #metBound = true;
  #current = NONE;
  /** The state after the latest step. */
  #freeSlot = 0;
  #allowance = 0;

  constructor(
    readonly matrix: Matrix,
    strategy: Strategy,
  ) {
    this.bindings = new Bindings(matrix);
    this.#arrangement = arrange(matrix, strategy);
    this.#cut = CUTS.indexOf(strategy.cut);
    this.#boundsSize = strategy.bound === 'size';
  }

  /** Goes on for about this much work. After `closed` the tableau is in `steps`, until the next call. */
  run(work: number): 'closed' | 'paused' | 'exhausted' {
    const { bindings } = this;
    let step = this.#current;
    for (bindings.work = 0; bindings.work < work; bindings.work += STEP_WORK) {
      if (step === NONE) {
        if (!this.#metBound) return 'exhausted';
        this.#metBound = false;
        // Growing by a fraction keeps long chains from taking a round for each link.
        this.#bound += 1 + (this.#bound >> (this.#boundsSize ? 3 : 4));
        this.steps[ROOT + NEXT_ENTRY] = 0;
        step = ROOT;
      }
      const solved = step === ROOT ? this.#start() : this.#solve(step);
      step = solved ? this.#advance(step) : this.steps[step + BACK];
      if (step === CLOSED) return 'closed';
      this.#current = step;
    }
    return 'paused';
  }

  #start(): boolean {
    const { steps, bindings } = this;
    const { starts } = this.#arrangement;
    steps[ROOT + BACK] = steps[ROOT + LEMMAS] = steps[ROOT + SOLUTION] = NONE;
    if (steps[ROOT + NEXT_ENTRY] === starts.length) return false;
    steps[ROOT + CLAUSE] = starts[steps[ROOT + NEXT_ENTRY]++];
    steps[ROOT + REMAINING] = this.#allowance = this.#bound;
    this.#freeSlot = this.matrix.variableCount[steps[ROOT + CLAUSE]];
    bindings.undo(0);
    bindings.open(0, this.#freeSlot);
    return true;
  }

  /** Undoes the step's last alternative, and takes its next. */
  #solve(step: number): boolean {
    const { steps, bindings } = this;
    const { key, atom: atoms, clauseOf, variableCount, firstInstruction } = this.matrix;
    const atom = atoms[steps[step + LITERAL]];
    const wanted = key[steps[step + LITERAL]] ^ 1;
    const offset = steps[step + OFFSET];
    const mark = steps[step + TRAIL];
    const fresh = steps[step + FREE_SLOT];
    const allowance = steps[step + ALLOWANCE];
    bindings.undo(mark);
    this.#freeSlot = fresh;
    this.#allowance = allowance;
    if (steps[step + SOLUTION] <= LEMMA) return true;

    for (let above = steps[step + NEXT_ANCESTOR]; above !== ROOT; above = steps[above + PARENT]) {
      const literal = steps[above + LITERAL];
      bindings.work++;
      if (key[literal] !== wanted) continue;
      if (bindings.unify(atom, offset, atoms[literal], steps[above + OFFSET])) {
        steps[step + NEXT_ANCESTOR] = steps[above + PARENT];
        steps[step + SOLUTION] = REDUCTION;
        return true;
      }
      bindings.undo(mark);
    }
    steps[step + NEXT_ANCESTOR] = ROOT;

    const { entries, firstEntry } = this.#arrangement;
    const first = steps[step + NEXT_ENTRY];
    const end = firstEntry[wanted + 1];
    if (first === end) return false;
    const print = bindings.fingerprint(atom, offset);
    const known =
      (print & 0xff && 0xff) |
      (print & 0xff00 && 0xff00) |
      (print & 0xff0000 && 0xff0000) |
      (print >>> 24 && 0xff << 24);
    for (let entry = first; entry < end; entry += ENTRY_LENGTH) {
      if (((print ^ entries[entry + 1]) & known & entries[entry + 2]) !== 0) continue;
      const cost = entries[entry + 3];
      if (cost > allowance && this.#metBound) continue;
      const literal = entries[entry];
      const clause = clauseOf[literal];
      bindings.open(fresh, variableCount[clause]);
      bindings.work += 4;
      if (bindings.connect(atom, offset, firstInstruction[literal], firstInstruction[literal + 1], fresh)) {
        if (cost <= allowance) {
          steps[step + NEXT_ENTRY] = entry + ENTRY_LENGTH;
          steps[step + SOLUTION] = literal;
          steps[step + CLAUSE] = clause;
          steps[step + REMAINING] = this.#allowance = allowance - cost;
          this.#freeSlot = fresh + variableCount[clause];
          bindings.work += (entry - first) >> 4;
          this.extensions++;
          return true;
        }
        this.#metBound = true;
      }
      bindings.undo(mark);
    }
    bindings.work += (end - first) >> 4;
    return false;
  }

  /** Finds the goal that follows the latest step. Returns the step to solve next, or `CLOSED`. */
  #advance(latest: number): number {
    const { steps } = this;
    const { firstLiteral, key } = this.matrix;
    const cut = this.#cut;
    const hasClause = latest === ROOT || steps[latest + SOLUTION] >= 0;
    let solved = hasClause ? NONE : latest;
    let parent = latest;
    let place = hasClause ? firstLiteral[steps[latest + CLAUSE]] : 0;
    let back = latest;
    let lemmas = steps[latest + LEMMAS];
    let lemmaKeys = steps[latest + LEMMA_KEYS];
    for (; ; solved = parent) {
      if (solved !== NONE) {
        const solution = steps[solved + SOLUTION];
        const isFinal = solution <= LEMMA || cut >= (solution >= 0 ? ALL : REDUCTIONS);
        if (
          isFinal ||
          (cut >= SAFE &&
            !this.#boundsSize &&
            !this.bindings.bindsBelow(steps[solved + TRAIL], steps[solved + FREE_SLOT]))
        )
          back = steps[solved + BACK];
        else if (cut === INNER) back = solved;
        lemmas = solution >= 0 ? solved : steps[solved + LEMMAS];
        lemmaKeys = steps[solved + LEMMA_KEYS] | (solution >= 0 ? 1 << key[steps[solved + LITERAL]] : 0);
        parent = steps[solved + PARENT];
        place = steps[solved + PLACE] + 1;
      }
      const end = firstLiteral[steps[parent + CLAUSE] + 1];
      if (place < end && this.#arrangement.literals[place] === steps[parent + SOLUTION]) place++;
      if (place < end) {
        return this.#isRegular(parent, this.#arrangement.literals[place])
          ? this.#open(latest + STEP_LENGTH, parent, place, back, lemmas, lemmaKeys)
          : back;
      }
      if (parent === ROOT) {
        this.last = latest;
        this.#current = back;
        return CLOSED;
      }
    }
  }

  /** Whether a goal of a step's clause differs from all literals on the branch. */
  #isRegular(parent: number, goal: number): boolean {
    const { steps, bindings } = this;
    const { key, atom } = this.matrix;
    const offset = steps[parent + FREE_SLOT];
    const own = key[goal];
    for (let above = parent; steps[above + BRANCH_KEYS] & (1 << own); above = steps[above + PARENT]) {
      const literal = steps[above + LITERAL];
      bindings.work++;
      if (key[literal] === own && bindings.same(atom[goal], offset, atom[literal], steps[above + OFFSET], 0))
        return false;
    }
    return true;
  }

  #open(step: number, parent: number, place: number, back: number, lemmas: number, lemmaKeys: number): number {
    if (step === this.steps.length) this.steps = withRoom(this.steps, step + STEP_LENGTH);
    const { steps, bindings } = this;
    const { key, atom } = this.matrix;
    const goal = this.#arrangement.literals[place];
    const offset = steps[parent + FREE_SLOT];
    steps[step + LITERAL] = goal;
    steps[step + PLACE] = place;
    steps[step + OFFSET] = offset;
    steps[step + PARENT] = parent;
    steps[step + LEMMAS] = lemmas;
    steps[step + BRANCH_KEYS] = steps[parent + BRANCH_KEYS] | (1 << key[goal]);
    steps[step + LEMMA_KEYS] = lemmaKeys;
    steps[step + BACK] = back;
    steps[step + TRAIL] = bindings.trailLength;
    steps[step + FREE_SLOT] = this.#freeSlot;
    steps[step + ALLOWANCE] = this.#boundsSize ? this.#allowance : steps[parent + REMAINING];
    steps[step + NEXT_ANCESTOR] = steps[parent + BRANCH_KEYS] & (1 << (key[goal] ^ 1)) ? parent : ROOT;
    steps[step + NEXT_ENTRY] = this.#arrangement.firstEntry[key[goal] ^ 1];
    steps[step + SOLUTION] = REDUCTION;
    for (let lemma = lemmaKeys & (1 << key[goal]) ? lemmas : NONE; lemma !== NONE; lemma = steps[lemma + LEMMAS]) {
      const literal = steps[lemma + LITERAL];
      bindings.work++;
      if (key[literal] !== key[goal] || !bindings.same(atom[goal], offset, atom[literal], steps[lemma + OFFSET], 0))
        continue;
      steps[step + SOLUTION] = LEMMA - lemma;
      break;
    }
    return step;
  }
}

/** Linear arithmetic as the theory of clause learning: true literals become bounds, and bounds rule out other literals. */
import { BY_THEORY, IntList, type Theory, type Trail } from '@craigtab/sat-solver';
import { type Bound, type Conflict, excess } from './simplex/bound.ts';
import type { Simplex } from './simplex/simplex.ts';

/** What an entry of the matrix costs, in the solver's units of work. */
const WORK_PER_ENTRY = 2;
const NONE: readonly Bound[] = [];

export class BoundsTheory implements Theory {
  /** What each lemma rests on, by the number of its derivation. */
  readonly conflicts = new Map<number, Conflict>();
  /** By literal. Only one that some clause has sets its bounds: the truth of the clauses does not depend on the others. */
  readonly isRelevant: boolean[] = [];
  /** Literals that are true for good, and became relevant only afterwards. */
  readonly overdue: number[] = [];
  private readonly boundsOf: (readonly Bound[])[] = [];
  /** By variable of the simplex: the lower and the upper bounds that literals can set. */
  private readonly candidates: (readonly [Bound[], Bound[]] | undefined)[] = [];
  /** By implied literal. */
  private readonly reasons: (Conflict | undefined)[] = [];
  /** For each literal taken in, the length of the simplex's history before it. */
  private readonly marks = new IntList();
  private last: Conflict | undefined;

  constructor(private readonly simplex: Simplex) {}

  /** Gives the next two literals their bounds. */
  addAtom(ofTrue = NONE, ofFalse = NONE): void {
    for (const bounds of [ofTrue, ofFalse]) {
      this.boundsOf.push(bounds);
      this.isRelevant.push(false);
      this.reasons.push(undefined);
      for (const bound of bounds) {
        while (this.candidates.length <= bound.variable) this.candidates.push(undefined);
        const lists = this.candidates[bound.variable] ?? [[], []];
        this.candidates[bound.variable] = lists;
        lists[Number(bound.isUpper)].push(bound);
      }
    }
  }

  propagate(trail: Trail, lemma: IntList): boolean {
    const { simplex, marks, overdue } = this;
    let conflict: Conflict | undefined;
    while (!conflict && overdue.length > 0) conflict = this.assert(overdue.pop() as number, trail);
    while (!conflict && marks.length < trail.length) {
      const literal = trail.literals[marks.length];
      marks.push(simplex.history.length);
      if (this.isRelevant[literal]) conflict = this.assert(literal, trail);
    }
    // Clauses propagate more cheaply than rows, so they go first.
    if (!conflict && trail.head === trail.length) conflict = simplex.check();
    trail.work += WORK_PER_ENTRY * simplex.matrix.work;
    simplex.matrix.work = 0;
    if (conflict) this.write(conflict, lemma);
    return !conflict;
  }

  explain(literal: number, lemma: IntList): void {
    this.write(this.reasons[literal] as Conflict, lemma);
  }

  recorded(derivation: number): void {
    this.conflicts.set(derivation, this.last as Conflict);
  }

  backtrack(length: number): void {
    if (length >= this.marks.length) return;
    this.simplex.undo(this.marks.items[length]);
    this.marks.length = length;
  }

  private assert(literal: number, trail: Trail): Conflict | undefined {
    for (const bound of this.boundsOf[literal]) {
      if (!this.simplex.isTighter(bound)) continue;
      const conflict = this.simplex.tighten(bound);
      if (conflict) return conflict;
      const opposites = this.candidates[bound.variable]?.[Number(!bound.isUpper)] ?? NONE;
      trail.work += 10 + opposites.length;
      for (const other of opposites) {
        if (trail.values[other.literal] !== 0 || excess(bound, other.value, other.delta) <= 0) continue;
        this.reasons[other.literal ^ 1] = { bounds: [other, bound], weights: ONES };
        trail.assign(other.literal ^ 1, BY_THEORY);
      }
    }
    return undefined;
  }

  private write(conflict: Conflict, lemma: IntList): void {
    this.last = conflict;
    const [first, second] = conflict.bounds;
    lemma.length = 0;
    // Only the two bounds of one equation can have the same literal.
    if (first.literal === second?.literal) lemma.push(first.literal ^ 1);
    else for (const { literal } of conflict.bounds) lemma.push(literal ^ 1);
  }
}

const ONES = [1, 1];

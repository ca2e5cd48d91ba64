/** Linear arithmetic as the theory of clause learning: true literals become bounds, and bounds rule out other literals. */
import { BY_THEORY, IntList, type Theory, type Trail } from '@craigtab/sat-solver';
import { Distances } from './distances.ts';
import { type Bound, type Conflict, excess } from './simplex/bound.ts';
import type { Simplex } from './simplex/simplex.ts';

/** What an entry of the matrix costs, in the solver's units of work. */
const WORK_PER_ENTRY = 2;
/** Distances are worth their table only after so many conflicts. */
const CONFLICTS_BEFORE_DISTANCES = 8;
const NONE: readonly Bound[] = [];

export class BoundsTheory implements Theory {
  /** What each lemma rests on, by the number of its derivation. */
  readonly conflicts = new Map<number, Conflict>();
  /** By literal. Only one that some clause has sets its bounds: the truth of the clauses does not depend on the others. */
  readonly isRelevant: boolean[] = [];
  /** Literals that are true for good, and became relevant only afterwards. */
  readonly overdue: number[] = [];
  /** The last conflict that the simplex has found in a row. */
  latest: Conflict | undefined;
  private readonly boundsOf: (readonly Bound[])[] = [];
  /** By variable of the simplex: the lower and the upper bounds that literals can set, each from tight to loose. */
  private readonly candidates: (readonly [Bound[], Bound[]] | undefined)[] = [];
  /** By implied literal. */
  private readonly reasons: (Conflict | undefined)[] = [];
  /** For each literal taken in, the length of the simplex's history before it. */
  private readonly marks = new IntList();
  private written: Conflict | undefined;
  /** While there are any, the simplex only has to find the values for a full assignment. */
  private distances: Distances | undefined;
  /** The conflicts until distances are tried. */
  private patience = CONFLICTS_BEFORE_DISTANCES;
  private suitsDistances = true;

  constructor(private readonly simplex: Simplex) {}

  /** Gives the next two literals their bounds. */
  addAtom(ofTrue = NONE, ofFalse = NONE): void {
    for (const bounds of [ofTrue, ofFalse]) {
      this.boundsOf.push(bounds);
      this.isRelevant.push(false);
      this.reasons.push(undefined);
      for (const bound of bounds) {
        this.suitsDistances &&= Distances.suits(bound);
        if (this.distances && (!this.suitsDistances || !this.distances.ends[bound.variable])) {
          this.distances = undefined;
          this.patience = CONFLICTS_BEFORE_DISTANCES;
        }
        while (this.candidates.length <= bound.variable) this.candidates.push(undefined);
        const lists = this.candidates[bound.variable] ?? [[], []];
        this.candidates[bound.variable] = lists;
        const list = lists[Number(bound.isUpper)];
        list.splice(firstNotBeyond(list, bound), 0, bound);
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
    if (!conflict && trail.head === trail.length) {
      const isFull = 2 * (trail.length + 1) === this.boundsOf.length;
      if (isFull || !this.distances) conflict = simplex.check();
      this.latest = conflict ?? this.latest;
      if (conflict) this.patience--;
      else if (this.patience <= 0 && this.suitsDistances && !this.distances) this.measure();
    }
    if (this.distances) {
      trail.work += this.distances.work;
      this.distances.work = 0;
    }
    trail.work += WORK_PER_ENTRY * simplex.matrix.work;
    simplex.matrix.work = 0;
    if (conflict) this.write(conflict, lemma);
    return !conflict;
  }

  explain(literal: number, lemma: IntList): void {
    this.write(this.reasons[literal] as Conflict, lemma);
  }

  recorded(derivation: number): void {
    this.conflicts.set(derivation, this.written as Conflict);
  }

  /** A comparison takes the value that it has in the present solution, which then need not change. */
  suggested(literal: number): number {
    const bounds = this.boundsOf[literal & ~1];
    if (bounds.length === 0 || this.distances) return literal;
    return (literal & ~1) | Number(!bounds.every((bound) => this.simplex.holds(bound)));
  }

  backtrack(length: number): void {
    if (length >= this.marks.length) return;
    this.simplex.undo(this.marks.items[length]);
    this.distances?.undo(this.marks.items[length]);
    this.marks.length = length;
  }

  /** Makes the distances from the bounds in force, which have a solution. */
  private measure(): void {
    const { definitions, history } = this.simplex;
    this.distances = Distances.of(definitions);
    this.suitsDistances = this.distances !== undefined;
    for (let time = 0; time < history.length; time += 2) this.distances?.add(history[time] as Bound, time);
  }

  private assert(literal: number, trail: Trail): Conflict | undefined {
    for (const bound of this.boundsOf[literal]) {
      const old = (bound.isUpper ? this.simplex.upper : this.simplex.lower)[bound.variable];
      if (old && excess(bound, old.value, old.delta) <= 0) continue;
      const conflict = cycle(bound, this.distances?.against(bound)) ?? this.simplex.tighten(bound);
      if (conflict) return conflict;
      trail.work += 10;
      const opposites = this.candidates[bound.variable]?.[Number(!bound.isUpper)] ?? NONE;
      // Those that the old bound contradicts have been ruled out already.
      const end = firstNotBeyond(opposites, bound);
      for (let at = old ? firstNotBeyond(opposites, old) : 0; at < end; at++) {
        const other = opposites[at];
        trail.work++;
        if (trail.values[other.literal] !== 0) continue;
        this.reasons[other.literal ^ 1] = { bounds: [other, bound], weights: ONES };
        trail.assign(other.literal ^ 1, BY_THEORY);
      }
      this.distances?.add(bound, this.simplex.history.length - 2, (variable, isUpper) =>
        this.ruleOut(this.candidates[variable]?.[Number(!isUpper)] ?? NONE, trail),
      );
    }
    return undefined;
  }

  /** Makes the literals false whose bounds, from tight to loose, some path is against. */
  private ruleOut(bounds: readonly Bound[], trail: Trail): void {
    for (const bound of bounds) {
      trail.work++;
      if (trail.values[bound.literal] !== 0) continue;
      const reason = cycle(bound, this.distances?.against(bound));
      if (!reason) return;
      this.reasons[bound.literal ^ 1] = reason;
      trail.assign(bound.literal ^ 1, BY_THEORY);
    }
  }

  private write(conflict: Conflict, lemma: IntList): void {
    this.written = conflict;
    const [first, second] = conflict.bounds;
    lemma.length = 0;
    // Only the two bounds of one equation can have the same literal.
    if (first.literal === second?.literal) lemma.push(first.literal ^ 1);
    else for (const { literal } of conflict.bounds) lemma.push(literal ^ 1);
  }
}

const ONES = [1, 1];

const cycle = (bound: Bound, path: Bound[] | undefined): Conflict | undefined =>
  path && { bounds: [bound, ...path], weights: new Array(path.length + 1).fill(1) };

/** In a list from tight to loose: the position of the first bound that the given one's point does not break. */
function firstNotBeyond(list: readonly Bound[], { value, delta }: Bound): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (excess(list[middle], value, delta) > 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

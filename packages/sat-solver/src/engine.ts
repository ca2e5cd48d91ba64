/**
 * Conflict-driven clause learning: decide a literal, propagate, and at a conflict learn a clause that sends the search
 * back. The search can pause after any amount of work and go on from there.
 */

import { Analysis } from './analysis.ts';
import { ACTIVITY, ClauseStore, DERIVATION, GARBAGE, LITERALS, PERMANENT } from './clause-store.ts';
import { DERIVED, type Derivations, LEMMA } from './derivations.ts';
import { IntList } from './int-list.ts';
import { CORE_GLUE, forget, Restarts, sweepInterval } from './schedule.ts';
import type { Theory } from './theory.ts';
import { BY_THEORY, NO_CLAUSE, Trail } from './trail.ts';
import { VariableOrder } from './variable-order.ts';

const CLAUSE_DECAY = 0.999;

export class Engine {
  readonly store = new ClauseStore();
  readonly trail = new Trail(this.store);
  readonly order = new VariableOrder();
  variables = 0;
  conflicts = 0;
  /** After a search that failed: assumptions that cannot hold together. */
  failed: number[] = [];
  private readonly analysis = new Analysis(this.store, this.trail, this.order, (literal) => this.reasonFor(literal));
  private readonly restarts = new Restarts();
  private readonly scratch = new IntList();
  private assumptions: readonly number[] = [];
  private clauses = 0;
  private lastSweep = 0;
  private refuted = false;
  /** The number of literals at level 0 whose reasons are on record. */
  private recorded = 0;

  constructor(
    private readonly derivations?: Derivations,
    private readonly theory?: Theory,
  ) {}

  /** Variables count from 1. Until the first conflicts, those with a higher `activity` are decided first. */
  newVariable(activity = 0): number {
    const variable = ++this.variables;
    this.store.reserve(2 * variable + 2);
    this.trail.addVariable(variable);
    this.order.addVariable(variable, activity);
    return variable;
  }

  /** Goes back to level 0 and adds the clause. Its derivation has `label` as its source. */
  addClause(literals: IntList, label = 0): void {
    if (this.refuted) return;
    this.backtrack(0);
    const { scratch, trail } = this;
    const { values } = trail;
    // Taking the literals as false for a moment shows up repeated and complementary ones.
    let satisfied = false;
    scratch.length = 0;
    for (let at = 0; at < literals.length && !satisfied; at++) {
      const literal = literals.items[at];
      satisfied = values[literal] > 0;
      if (values[literal] !== 0) continue;
      values[literal] = -1;
      values[literal ^ 1] = 1;
      scratch.push(literal);
    }
    for (let at = 0; at < scratch.length; at++) values[scratch.items[at]] = values[scratch.items[at] ^ 1] = 0;
    trail.work += 10 + 2 * literals.length;
    if (satisfied) return;
    const derivation = this.derivations?.record(label, literals) ?? 0;
    const clause = this.store.add(scratch, derivation, scratch.length < 2 ? GARBAGE : PERMANENT);
    this.clauses++;
    if (scratch.length === 0) this.refute(clause);
    if (scratch.length === 1) trail.assign(scratch.items[0], clause);
  }

  /** Sets the literals that searches take as true. The levels of those that stay in place are kept. */
  assume(assumptions: readonly number[]): void {
    let shared = 0;
    while (shared < assumptions.length && assumptions[shared] === this.assumptions[shared]) shared++;
    this.backtrack(shared);
    this.assumptions = assumptions;
  }

  /** Whether there is a model, which is then on the trail; undefined if the work or the conflicts ran out first. */
  search(work: number, conflicts = Infinity): boolean | undefined {
    const { trail, assumptions } = this;
    const [workLimit, conflictLimit] = [trail.work + work, this.conflicts + conflicts];
    this.failed = [];
    while (!this.refuted) {
      const conflict = this.propagate();
      if (conflict !== NO_CLAUSE) {
        this.learn(conflict);
        if (this.conflicts > conflictLimit && !this.refuted) return undefined;
        continue;
      }
      if (trail.work > workLimit) return undefined;
      const level = trail.starts.length;
      const decision = level < assumptions.length ? assumptions[level] : this.nextDecision();
      if (decision === 0) return true;
      if (trail.values[decision] < 0) {
        this.failed = this.analysis.blame(decision);
        this.recordFailure(decision ^ 1);
        return false;
      }
      trail.work += 10;
      trail.starts.push(trail.length);
      if (trail.values[decision] === 0) trail.assign(decision, NO_CLAUSE);
    }
    return false;
  }

  backtrack(level: number): void {
    const { trail, order } = this;
    if (trail.starts.length <= level) return;
    const { values, reasons, literals } = trail;
    const length = trail.starts.items[level];
    for (let position = length; position < trail.length; position++) {
      const literal = literals[position];
      values[literal] = values[literal ^ 1] = 0;
      reasons[literal >> 1] = NO_CLAUSE;
      order.signs[literal >> 1] = literal & 1;
      order.insert(literal >> 1);
    }
    trail.length = trail.head = length;
    trail.starts.length = level;
    this.theory?.backtrack(length);
  }

  private nextDecision(): number {
    const literal = this.order.next(this.trail.values);
    return (literal && this.theory?.suggested?.(literal)) || literal;
  }

  private propagate(): number {
    const { trail, theory } = this;
    let conflict = trail.propagate();
    while (theory && conflict === NO_CLAUSE) {
      if (!theory.propagate(trail, this.scratch)) conflict = this.storeLemma();
      else if (trail.head < trail.length) conflict = trail.propagate();
      else break;
    }
    if (trail.starts.length === 0) this.recordUnits();
    return conflict;
  }

  private learn(conflict: number): void {
    const { trail, store, analysis } = this;
    const { learned, steps } = analysis;
    if (this.theory) this.backtrack(this.highestLevel(conflict));
    if (trail.starts.length === 0) {
      this.refute(conflict);
      return;
    }
    const glue = analysis.analyze(conflict);
    const derivation = this.derivations?.record(DERIVED, learned, store.words[conflict + DERIVATION], steps) ?? 0;
    const unit = learned.length === 1;
    this.backtrack(unit ? 0 : trail.levels[learned.items[1] >> 1]);
    const clause = store.add(learned, derivation, unit ? GARBAGE : glue <= CORE_GLUE ? PERMANENT : glue);
    store.floats[clause + ACTIVITY] = analysis.increment;
    trail.assign(learned.items[0], clause);
    this.conflicts++;
    this.order.decay();
    analysis.increment /= CLAUSE_DECAY;
    if (this.restarts.isDue()) this.backtrack(this.assumptions.length);
    if (this.conflicts - this.lastSweep > sweepInterval(this.conflicts, this.clauses) || analysis.increment > 1e30) {
      forget(store, trail, analysis.increment);
      analysis.increment = 1;
      this.lastSweep = this.conflicts;
    }
  }

  private highestLevel(clause: number): number {
    const { store, trail } = this;
    let level = 0;
    for (let at = clause + LITERALS; at < store.next(clause); at++) {
      level = Math.max(level, trail.levels[store.words[at] >> 1]);
    }
    return level;
  }

  private reasonFor(literal: number): number {
    const { reasons } = this.trail;
    if (reasons[literal >> 1] === BY_THEORY) {
      this.theory?.explain(literal, this.scratch);
      reasons[literal >> 1] = this.storeLemma();
    }
    return reasons[literal >> 1];
  }

  private storeLemma(): number {
    const derivation = this.derivations?.record(LEMMA, this.scratch) ?? 0;
    this.theory?.recorded?.(derivation);
    return this.store.add(this.scratch, derivation, GARBAGE);
  }

  private recordUnits(): void {
    const { trail, derivations } = this;
    while (derivations && this.recorded < trail.length) {
      const literal = trail.literals[this.recorded++];
      const reason = this.reasonFor(literal);
      derivations.units.set(literal, this.store.words[reason + DERIVATION]);
    }
  }

  /** The empty clause, given the assumptions. `analysis.blame` has just left the steps that lead to the literal. */
  private recordFailure(literal: number): void {
    const { derivations, store, scratch } = this;
    if (!derivations) return;
    const conflict = derivations.units.get(literal) ?? store.words[this.reasonFor(literal) + DERIVATION];
    scratch.length = 0;
    for (const assumption of this.assumptions) scratch.push(assumption ^ 1);
    derivations.refutation = derivations.record(DERIVED, scratch, conflict, this.analysis.steps);
  }

  private refute(conflict: number): void {
    this.refuted = true;
    this.recordUnits();
    if (this.derivations) this.derivations.refutation = this.store.words[conflict + DERIVATION];
  }
}

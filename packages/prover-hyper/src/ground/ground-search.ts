/**
 * Hyper tableaux for ground instances. An instance whose body is on the branch extends it, with one case for each
 * head. Steps that leave at most one case open come first. A closed branch gives a nogood, and the search jumps back
 * over the cases that the nogood does not depend on.
 */
import type { Meter, Pausable } from '../meter.ts';
import { Branch } from './branch.ts';
import { analyze, rooted } from './dependencies.ts';
import { Disjunctions } from './disjunctions.ts';
import {
  atomIn,
  type Constraint,
  type GroundLiteral,
  type Instance,
  isPositive,
  opposite,
  type Refutation,
} from './instance.ts';

/** A search to which instances can be added at any time. */
export class GroundSearch {
  readonly branch = new Branch();
  /** The number of clauses that it holds. */
  size = 0;
  readonly #meter: Meter;
  readonly #sizes: readonly number[];
  readonly #disjunctions: Disjunctions;
  readonly #watchers: (Constraint[] | undefined)[] = [];
  readonly #arrivals: Constraint[] = [];
  #attached = 0;
  #propagated = 0;
  /** Clauses that gave their literal at a later level than they could have, and must give it again after a retreat. */
  readonly #late: Constraint[] = [];
  readonly #lateBefore: number[] = [];
  /** By atom: whether it was last a fact rather than refuted. Choosing it again keeps the branch much as it was. */
  readonly #wasFact: boolean[] = [];

  /** `sizes` has the size of each atom. Of several cases the smallest is tried first. */
  constructor(sizes: readonly number[], meter: Meter) {
    this.#sizes = sizes;
    this.#meter = meter;
    this.#disjunctions = new Disjunctions(this.branch, meter);
  }

  add(instance: Instance): void {
    const distinct = new Set(instance.literals);
    for (const literal of distinct) {
      if (distinct.has(opposite(literal))) return;
      this.branch.reserve(atomIn(literal));
    }
    while (this.#wasFact.length < this.branch.levels.length) {
      this.#wasFact.push(false);
      this.#watchers.push(undefined, undefined);
    }
    this.#arrivals.push({ literals: [...distinct], source: instance });
    this.#meter.inferences++;
    this.size++;
  }

  hasOpenDisjunction(): boolean {
    return this.#disjunctions.nextOpen() !== undefined;
  }

  /** Takes the non-branching steps and, with `split`, all the others. The result is there if every branch is closed. */
  *extend(split: boolean): Pausable<Refutation | undefined> {
    const { branch } = this;
    for (;;) {
      if (this.#meter.spend(2)) yield;
      let conflict: Constraint | undefined;
      if (this.#propagated < branch.literals.length) conflict = this.#propagate(branch.literals[this.#propagated++]);
      else if (this.#attached < this.#arrivals.length) conflict = this.#attach(this.#arrivals[this.#attached++]);
      else {
        this.#arrivals.length = this.#attached = 0;
        const open = split ? this.#disjunctions.nextOpen() : undefined;
        if (!open) return undefined;
        this.#split(open);
      }
      if (!conflict) continue;
      const { literals, source, used } = analyze(branch, conflict, this.#meter);
      this.#retreat(literals.length > 1 ? branch.levelOf(literals[1]) : 0);
      if (literals.length === 0) return rooted(branch, source);
      this.#disjunctions.noteUse(used);
      this.#arrivals.push({ literals, source });
      this.#meter.inferences++;
      this.size++;
    }
  }

  #split(disjunction: Constraint): void {
    const rank = (head: GroundLiteral): number => (this.#wasFact[atomIn(head)] ? 0 : this.#sizes[atomIn(head)]);
    const chosen = disjunction.literals
      .filter((literal) => isPositive(literal) && !this.branch.refutes(literal))
      .reduce((best, head) => (rank(head) < rank(best) ? head : best));
    this.branch.cases.push(this.branch.literals.length);
    this.#lateBefore.push(this.#late.length);
    this.#disjunctions.noteCase();
    this.branch.extend(chosen, disjunction);
  }

  #retreat(level: number): void {
    const { branch } = this;
    if (level === branch.level) return;
    branch.retreat(level);
    this.#propagated = Math.min(this.#propagated, branch.literals.length);
    this.#disjunctions.retreat(level);
    const late = this.#late.splice(this.#lateBefore[level]);
    this.#lateBefore.length = level;
    this.#meter.steps += late.length;
    for (const constraint of late) this.#giveLast(constraint);
  }

  /** Watches the two literals that were refuted last, or not at all. Returns the clause if the branch refutes it. */
  #attach(constraint: Constraint): Constraint | undefined {
    const { branch } = this;
    const { literals } = constraint;
    const rank = (literal: GroundLiteral): number =>
      branch.refutes(literal) ? branch.levelOf(literal) : branch.level + 1;
    this.#meter.steps += 4 * literals.length;
    for (let place = 0; place < Math.min(2, literals.length); place++) {
      for (let at = place + 1; at < literals.length; at++) {
        if (rank(literals[at]) > rank(literals[place]))
          [literals[place], literals[at]] = [literals[at], literals[place]];
      }
      this.#watch(literals[place], constraint);
    }
    this.#disjunctions.add(constraint);
    if (literals.length > 0 && !branch.refutes(literals[0])) {
      this.#giveLast(constraint);
      return undefined;
    }
    if (literals.length > 0) this.#late.push(constraint);
    return constraint;
  }

  /** Gives the first literal if all others are refuted. After a retreat that may hold of the second alone. */
  #giveLast(constraint: Constraint): void {
    const { branch } = this;
    const { literals } = constraint;
    let level = 0;
    for (let at = 1; at < literals.length; at++) {
      if (!branch.refutes(literals[at])) return;
      level = Math.max(level, branch.levelOf(literals[at]));
    }
    if (!branch.has(literals[0]) && !branch.refutes(literals[0])) branch.extend(literals[0], constraint);
    if (level < branch.level) this.#late.push(constraint);
  }

  #watch(literal: GroundLiteral, constraint: Constraint): void {
    const watchers = this.#watchers[literal];
    if (watchers) watchers.push(constraint);
    else this.#watchers[literal] = [constraint];
  }

  /** Visits the clauses that watch the complement of a new literal. Returns one that the branch refutes. */
  #propagate(added: GroundLiteral): Constraint | undefined {
    const { branch } = this;
    this.#wasFact[atomIn(added)] = isPositive(added);
    if (isPositive(added)) this.#disjunctions.noteFact(added);
    const refuted = opposite(added);
    const watchers = this.#watchers[refuted];
    if (!watchers) return undefined;
    this.#meter.steps += watchers.length;
    let conflict: Constraint | undefined;
    let kept = 0;
    for (const constraint of watchers) {
      const { literals } = constraint;
      if (!conflict && literals.length > 1) {
        if (literals[0] === refuted) [literals[0], literals[1]] = [literals[1], refuted];
        if (!branch.has(literals[0]) && this.#watchAnother(constraint)) continue;
      }
      watchers[kept++] = constraint;
      if (conflict || branch.has(literals[0])) continue;
      if (branch.refutes(literals[0])) conflict = constraint;
      else branch.extend(literals[0], constraint);
    }
    if (kept < watchers.length) watchers.length = kept;
    return conflict;
  }

  #watchAnother(constraint: Constraint): boolean {
    const { literals } = constraint;
    for (let at = 2; at < literals.length; at++) {
      const other = literals[at];
      if (this.branch.refutes(other)) continue;
      literals[at] = literals[1];
      literals[1] = other;
      this.#watch(other, constraint);
      return true;
    }
    return false;
  }
}

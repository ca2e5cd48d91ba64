import { atomOf, type Functor, type Literal } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import { isTautology } from '../is-tautology.ts';
import type { Resolution } from './resolution.ts';

const NO_CLAUSES: ReadonlySet<Clause> = new Set();
const keyOf = ({ literals }: Clause): string => literals.map(({ id }) => id).join();

/** The clauses under simplification, indexed by predicate and sign, with a bound on the work. */
export class ClauseSet {
  readonly steps = new Map<Clause, Resolution>();
  /** The truth value of each pure predicate that makes its deleted clauses true. */
  readonly pure = new Map<Functor, boolean>();
  /** Whether a predicate has been resolved away, after which a model says nothing of it. */
  hasEliminated = false;
  /** A resolvent takes the place of its first premise, since provers are sensitive to the order of the input. */
  readonly #places = new Map<Clause, number>();
  readonly #byLiterals = new Map<string, Clause>();
  readonly #index = { atom: new Map<Functor, Set<Clause>>(), not: new Map<Functor, Set<Clause>>() };
  #work: number;

  constructor(clauses: readonly Clause[], work: number) {
    this.#work = work;
    for (const [place, clause] of clauses.entries()) this.#insert(clause, place);
  }

  get clauses(): Clause[] {
    if (this.steps.size === 0) return [...this.#places.keys()];
    return [...this.#places].sort((a, b) => a[1] - b[1]).map(([clause]) => clause);
  }

  get predicates(): Functor[] {
    return [...new Set([...this.#index.atom.keys(), ...this.#index.not.keys()])];
  }

  has(clause: Clause): boolean {
    return this.#places.has(clause);
  }

  /** The clauses with a literal of this predicate and sign. The set changes with the clauses. */
  with(predicate: Functor, kind: Literal['kind']): ReadonlySet<Clause> {
    return this.#index[kind].get(predicate) ?? NO_CLAUSES;
  }

  /** Counts work, and says whether it was within the bound. */
  spend(work: number): boolean {
    this.#work -= work;
    return this.#work > 0;
  }

  /** Adds a resolvent while its premises are still in the set. */
  derive(resolvent: Clause, step: Resolution): void {
    this.steps.set(resolvent, step);
    this.#insert(resolvent, this.#places.get(step.premises[0].clause) ?? 0);
  }

  remove(clause: Clause): void {
    if (!this.#places.delete(clause)) return;
    this.#byLiterals.delete(keyOf(clause));
    for (const literal of clause.literals) this.#index[literal.kind].get(atomOf(literal).symbol)?.delete(clause);
  }

  #insert(clause: Clause, place: number): void {
    const key = keyOf(clause);
    const twin = this.#byLiterals.get(key);
    if (isTautology(clause.literals) || (twin && (twin.goal || !clause.goal))) return;
    if (twin) this.remove(twin);
    this.#places.set(clause, place);
    this.#byLiterals.set(key, clause);
    for (const literal of clause.literals) {
      const [index, { symbol }] = [this.#index[literal.kind], atomOf(literal)];
      if (!index.get(symbol)?.add(clause)) index.set(symbol, new Set<Clause>().add(clause));
    }
  }
}

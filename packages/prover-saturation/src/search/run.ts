/**
 * The given-clause loop, in the DISCOUNT form. All inferences among the *active* clauses have been made, and only they
 * simplify. In each round one *passive* clause is given: it is simplified, becomes active, and its conclusions passive.
 */
import { Clause, hasRetiredPremise, type Inference } from '../calculus/clause.ts';
import { conclude, isBinary, unifyPlaces } from '../calculus/conclude.ts';
import { Measures } from '../calculus/measures.ts';
import { inferencesWithin, Partners } from '../calculus/partners.ts';
import { Simplifier } from '../calculus/simplifier.ts';
import { Ordering } from '../terms/ordering.ts';
import { type Term, TermBank, TooLarge } from '../terms/term-bank.ts';
import { Unifier } from '../terms/unifier.ts';
import { eligibleLiterals } from './eligible-literals.ts';
import { GoalNames } from './goal-names.ts';
import { headsFor } from './heads.ts';
import type { Input } from './input.ts';
import { type Passive, PassiveSet } from './passive-set.ts';
import { isComplete, type Strategy } from './strategy.ts';

/** The work of one turn. */
export const TURN = 70_000;
const LONGEST_CONCLUSION = 1000;
/** Until there are this many passive clauses, every conclusion is built at once. */
const FEW_PASSIVE = 3000;

/** One run of the loop, with one strategy. */
export class Run {
  readonly bank: TermBank;
  readonly names: GoalNames;
  readonly ordering: Ordering;
  turns = 0;
  inferences = 0;
  /** The strategy is complete, and no clause that matters has been discarded. */
  complete: boolean;
  refutation: Clause | undefined;
  readonly #unifier: Unifier;
  readonly #simplifier: Simplifier;
  readonly #partners: Partners;
  readonly #passive: PassiveSet;
  /** Clauses that are given before the passive ones, the last first. */
  readonly #urgent: Clause[] = [];
  readonly #measures: Measures;
  /** A moving average. */
  #givenSize = 10;
  readonly #work = this.#loop();
  #turnEnd = TURN;

  constructor(
    readonly input: Input,
    readonly strategy: Strategy,
    /** The number of terms and clauses to hold at most. */
    readonly capacity: number,
  ) {
    this.names = new GoalNames(input, strategy.namesGoal === true);
    this.bank = new TermBank([...headsFor(input, strategy), ...this.names.heads()], strategy.variableCost);
    this.ordering = new Ordering(this.bank, strategy.ordering === 'lpo' ? 'lpo' : 'kbo');
    this.complete = input.whole && isComplete(strategy);
    this.#unifier = new Unifier(this.bank);
    this.#measures = new Measures(this.#unifier);
    this.#simplifier = new Simplifier(this.ordering, this.#unifier, input.hasEquations);
    this.#partners = new Partners(this.ordering, input.hasEquations);
    this.#passive = new PassiveSet(strategy.queues);
  }

  /** The number of terms and passive clauses in memory. */
  get size(): number {
    return this.bank.count + this.#passive.size;
  }

  /** Whether it may well saturate the clauses. In a run that diverges, far more clauses wait than have been given. */
  get isConverging(): boolean {
    return this.complete && this.#passive.size < this.#passive.taken;
  }

  /** Works for one turn. It is false at the end: with a refutation, with no clause left to give, or with no room left. */
  turn(): boolean {
    this.turns++;
    return !this.#work.next().done;
  }

  *#loop(): Generator<void, void, void> {
    yield* this.#load();
    while (!this.refutation) {
      const next = this.#urgent.pop() ?? this.#passive.take();
      if (!next) break;
      this.bank.work += 50;
      for (const inferences of this.#give(next)) {
        for (const inference of inferences) {
          this.#infer(inference);
          if (this.refutation || !this.#hasRoom()) return;
          if (this.#turnIsOver()) yield;
        }
      }
      if (this.#turnIsOver()) yield;
    }
    if (this.#simplifier.permutations.used) this.complete = false;
  }

  *#load(): Generator<void, void, void> {
    const { input, strategy } = this;
    const clauses = this.names.definitions(this.bank);
    for (const goals of [true, false]) {
      for (const { clause } of input.entries) {
        if (input.isGoal(clause) !== goals) continue;
        const literals = input.translate(clause.literals, this.bank);
        clauses.push(this.#solved(new Clause(literals, { rule: 'input', input: clause }, goals, 0)));
        if (goals && strategy.cheap === 'terms') for (const literal of literals) discount(literal);
        if (this.#turnIsOver()) yield;
      }
    }
    // Short clauses go first, since they simplify the others.
    clauses.sort((a, b) => a.literals.length - b.literals.length);
    for (const clause of clauses) {
      const waits =
        strategy.inputs === 'support' ? clause.supported : strategy.inputs === 'queued' && clause.literals.length > 1;
      if (waits) this.#passive.add(clause, this.#measures.ofClause(clause));
      else this.#urgent.push(clause);
    }
    this.#urgent.reverse();
  }

  #solved(clause: Clause): Clause {
    try {
      return this.#simplifier.withVariablesSolved(clause);
    } catch (error) {
      if (error instanceof TooLarge) return clause;
      throw error;
    }
  }

  #turnIsOver(): boolean {
    if (this.bank.work < this.#turnEnd) return false;
    this.#turnEnd = this.bank.work + TURN;
    return true;
  }

  /** Makes the clause active unless it is redundant, and returns its inferences. */
  #give(next: Passive): Iterable<Inference>[] {
    try {
      const built = this.#built(next);
      const clause = built && this.#simplifier.fully(built);
      if (clause?.literals.length === 0) this.refutation = clause;
      if (!clause || this.refutation) return [];
      this.#givenSize += (this.#measures.ofClause(clause).size - this.#givenSize) / 32;
      for (const remainder of this.#simplifier.activate(clause)) this.#keep(remainder);
      const inert = this.strategy.inputs === 'support' && !clause.supported;
      const eligible = inert
        ? clause.literals.map((_, at) => at)
        : eligibleLiterals(clause, this.strategy.selection, this.#partners);
      const places = this.#partners.placesOf(clause, eligible);
      this.#partners.insert(places);
      return inert ? [] : [inferencesWithin(clause, eligible, places), this.#partners.inferencesWith(places)];
    } catch (error) {
      this.#discard(error);
      return [];
    }
  }

  /** The clause for an entry of the passive set, unless it has become needless. */
  #built(next: Passive): Clause | undefined {
    if (next instanceof Clause) return next.isOrphan() ? undefined : next;
    if (hasRetiredPremise(next)) return undefined;
    unifyPlaces(next, this.#unifier);
    return this.#conclusion(next);
  }

  #conclusion(inference: Inference): Clause | undefined {
    const conclusion = conclude(inference, this.#unifier, this.ordering);
    if (conclusion && conclusion.literals.length > LONGEST_CONCLUSION) throw new TooLarge();
    return conclusion;
  }

  #infer(inference: Inference): void {
    this.bank.work += 10;
    try {
      if (!unifyPlaces(inference, this.#unifier)) return;
      this.inferences++;
      const mayWait = this.#passive.size > FEW_PASSIVE && isBinary(inference);
      if (mayWait && this.#measures.ofConclusion(inference).size > this.strategy.eagerness * this.#givenSize) {
        this.bank.work += 20;
        this.#passive.add(inference, this.#measures);
        return;
      }
      const conclusion = this.#conclusion(inference);
      if (conclusion) this.#keep(conclusion);
    } catch (error) {
      this.#discard(error);
    }
  }

  #keep(conclusion: Clause): void {
    const simplifier = this.#simplifier;
    const clause = this.strategy.forward === 'all' ? simplifier.fully(conclusion) : simplifier.byUnits(conclusion);
    if (!clause) return;
    this.bank.work += 60;
    if (clause.literals.length === 0) this.refutation = clause;
    else this.#passive.add(clause, this.#measures.ofClause(clause));
  }

  #discard(error: unknown): void {
    if (!(error instanceof TooLarge)) throw error;
    this.complete = false;
  }

  /** At the capacity, most passive clauses are discarded. There is no room if that frees too little. */
  #hasRoom(): boolean {
    if (this.size <= this.capacity) return true;
    this.complete = false;
    const live = this.#passive
      .keepBest(this.#passive.size >> 3)
      .filter((each) => each instanceof Clause)
      .concat(this.#urgent);
    for (const { clause } of this.#simplifier.active) live.push(clause);
    this.bank.keepOnly(live.flatMap(({ literals }) => literals));
    return this.size < 0.75 * this.capacity;
  }
}

/** A subterm of the goal costs no more than a symbol or two, however large it is. */
function discount(term: Term): void {
  if (term.head < 0) return;
  term.cost = Math.min(term.cost, 2 + 2 * term.size);
  for (const arg of term.args) discount(arg);
}

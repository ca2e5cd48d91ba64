/**
 * A positive hyper tableau is regular and has negative literals only at its leaves (the paper's `def-phyper`). It is
 * built by forward chaining: a clause extends a branch that has the complements of all its negative literals.
 */
import type { Term } from '@craigtab/syntax';
import {
  type Clause,
  defineBackend,
  type SearchEnd,
  type SearchEvent,
  subtableaux,
  type Tableau,
} from '@craigtab/tableau';
import { attempt, type Outcome } from './attempt.ts';
import { Meter, type Pausable, within } from './meter.ts';
import { SCHEDULE } from './strategy.ts';

/** The turns that a strategy takes at a time. */
const SHARE = 20;

/** The backend for positive hyper tableaux. They have no cuts, and hold only the steps that the proof needs. */
export const hyper = defineBackend({
  name: 'hyper',
  description: 'Positive hyper tableaux, by forward chaining',
  options: {
    maxInstances: {
      description: 'The most ground instances that the strategies may hold together',
      default: 2_000_000,
    },
  },
  isComplete: () => true,
  *search(clauses, _budget, { maxInstances }): Generator<SearchEvent, SearchEnd, void> {
    const meter = new Meter();
    let turns = 0;
    function* reported<Result>(work: Pausable<Result>): Generator<SearchEvent, Result, void> {
      for (let step = work.next(); ; step = work.next(), turns++) {
        if (step.done) return step.value;
        yield { inferences: meter.inferences };
      }
    }

    const first = yield* reported(scheduled(clauses, maxInstances, meter));
    if (first.status === 'saturated') return { status: 'satisfiable', model: yield* reported(first.model()) };
    if (first.status === 'too-large') {
      return { status: 'gave-up', reason: `The search needs more than ${maxInstances} instances (maxInstances).` };
    }
    yield { tableau: first.tableau, inferences: meter.inferences };

    // Each further tableau does without a clause of each earlier one, so no two use the same clauses.
    const allowance = SHARE + 4 * turns;
    const found = [clausesOf(first.tableau)];
    const omissions = [...found[0]].map((clause) => [clause]);
    for (const omitted of omissions) {
      let used = found.find((earlier) => omitted.every((clause) => !earlier.has(clause)));
      if (used) continue;
      const rest = clauses.filter((clause) => !omitted.includes(clause));
      const outcome = yield* reported(within(allowance, scheduled(rest, maxInstances, meter)));
      if (outcome?.status !== 'closed') continue;
      used = clausesOf(outcome.tableau);
      found.push(used);
      for (const clause of used) omissions.push([...omitted, clause]);
      yield { tableau: outcome.tableau, inferences: meter.inferences };
    }
    return { status: 'gave-up', reason: 'No further tableau was found.' };
  },
});

/**
 * Lets the strategies take turns, until one of them decides the problem. Where they could only differ in the order of
 * the same finitely many steps, one is enough.
 */
function* scheduled(clauses: readonly Clause[], limit: number, meter: Meter): Pausable<Outcome> {
  const strategies = clauses.every(makesNoTerms) ? SCHEDULE.slice(0, 1) : SCHEDULE;
  const running = new Set(strategies.map((strategy) => attempt(clauses, strategy, limit / strategies.length, meter)));
  while (running.size > 0) {
    for (const work of running) {
      const outcome = yield* within(SHARE, work);
      if (outcome && outcome.status !== 'too-large') return outcome;
      if (outcome) running.delete(work);
    }
  }
  return { status: 'too-large' };
}

/** Whether the heads have only ground terms, and variables that the body binds. */
function makesNoTerms({ literals, origin }: Clause): boolean {
  if (origin.kind === 'equality') return true;
  const bound = new Set<Term>();
  for (const literal of literals) if (literal.kind === 'not') for (const arg of literal.operand.args) bound.add(arg);
  return literals.every(
    (literal) => literal.kind === 'not' || literal.args.every((arg) => arg.ground || bound.has(arg)),
  );
}

/** The clauses of a tableau, other than the axioms of equality. */
function clausesOf(tableau: Tableau): Set<Clause> {
  const clauses = subtableaux(tableau).map(({ clause }) => clause as Clause);
  return new Set(clauses.filter(({ origin }) => origin.kind !== 'equality'));
}

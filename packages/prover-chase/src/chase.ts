import type { Metered } from '@craigtab/prover-kit';
import { type Functor, InputError } from '@craigtab/syntax';
import type { Backend, Clause, SearchEnd, SearchEvent, Tableau } from '@craigtab/tableau';
import { Alternatives } from './alternatives.ts';
import { expand } from './expand.ts';
import { modelOf } from './model-of.ts';
import { formOf, Rules } from './rules.ts';
import { type Outcome, Run, type Settings } from './run.ts';

/** The options of `chase`. */
export interface ChaseOptions {
  /** The statements that are accesses, by name, with the cost of each use. Tableaux with cheap accesses are sought. */
  readonly costs?: ReadonlyMap<string, number>;
  /**
   * A binary predicate that the formulas make an equivalence, and that each of their premises respects. No witness is
   * made where an equivalent one exists, so that the chase ends more often.
   */
  readonly equivalence?: Functor;
  /** A tableau is yielded if it is among this many cheapest so far; 1 by default. */
  readonly keep?: number;
  /** The turns that the search for the first tableau may take; no limit by default. */
  readonly turns?: number;
  /** The turns that the search for cheaper ones may take; 10 by default. */
  readonly comparingTurns?: number;
}

const WORK_PER_TURN = 25_000;
/** A chase that has not ended by then may be infinite, so the search for a finite model joins in. */
const WORK_BEFORE_MODELS = 10 * WORK_PER_TURN;

/** A backend for the clause forms of relativized formulas. It searches with whole rules, and is complete. */
export function chase(options: ChaseOptions = {}): Backend {
  for (const name of ['keep', 'turns', 'comparingTurns'] as const) {
    const value = options[name] ?? 0;
    if (!(value >= 0)) throw new InputError(`The option "${name}" of chase must be 0 or more, not ${value}.`);
  }
  return { name: 'chase', isComplete: () => true, search: (clauses) => inTurns(search(clauses, options)) };
}

function* inTurns(steps: Generator<Tableau | number, SearchEnd, void>): Generator<SearchEvent, SearchEnd, void> {
  let [work, turnEnd] = [0, WORK_PER_TURN];
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    if (typeof value === 'number') work += value;
    else yield { tableau: value, inferences: work };
    if (work < turnEnd) continue;
    turnEnd = work + WORK_PER_TURN;
    yield { inferences: work };
  }
}

function* search(clauses: readonly Clause[], options: ChaseOptions): Generator<Tableau | number, SearchEnd, void> {
  const { costs, equivalence, keep = 1, turns = Number.POSITIVE_INFINITY, comparingTurns = 10 } = options;
  if (!clauses.every(formOf)) return { status: 'gave-up', reason: 'takes the clauses of relativized formulas only' };
  const rules = new Rules(clauses);
  const settings: Settings = {
    rules,
    equivalence,
    costOf: ({ stages: [first] }) =>
      first && 'name' in first.clause.origin ? costs?.get(first.clause.origin.name) : undefined,
  };
  const outcome = yield* decide(settings, turns * WORK_PER_TURN);
  if (outcome.end === 'stopped') return { status: 'gave-up', reason: 'reached its limit on work or on facts' };
  if (outcome.end !== 'closed') return { status: 'satisfiable', model: modelOf(outcome.facts, clauses, equivalence) };

  const alternatives = new Alternatives(settings, 3 * outcome.work + ((comparingTurns + 2) * WORK_PER_TURN) / 20);
  const yielded: number[] = [];
  let budget = Number.POSITIVE_INFINITY;
  for (const found of alternatives.from(outcome.refutation)) {
    if (typeof found === 'number') yield found;
    else if (yielded.filter((cost) => cost <= found.cost).length < Math.max(keep, 1)) {
      if (yielded.push(found.cost) === 1) budget = alternatives.work + comparingTurns * WORK_PER_TURN;
      yield expand(found.refutation, rules);
    }
    if (alternatives.work >= budget) return { status: 'gave-up', reason: 'used up its turns for comparing' };
  }
  return { status: 'gave-up', reason: 'found no other tableau' };
}

/** The chase, which after a while shares its time with the search for a finite model. */
function* decide(settings: Settings, work: number): Metered<Outcome> {
  const [proof, model] = [new Run(settings, { work }).outcome(), finiteModel(settings)];
  for (let lead = -WORK_BEFORE_MODELS; ; ) {
    const { done, value } = (lead > 0 ? model : proof).next();
    if (done) return value;
    lead += lead > 0 ? -2 * value : value;
    yield value;
  }
}

/** Chases that reuse their witnesses above a level: in each round, more levels and more work. */
function* finiteModel(settings: Settings): Metered<Outcome> {
  for (let round = 1; ; round++) {
    for (let level = 1; level <= round + 1; level++) {
      const outcome = yield* new Run(settings, { level, work: WORK_PER_TURN * 4 ** round }).outcome();
      if (outcome.end === 'saturated') return outcome;
      yield WORK_PER_TURN / 10;
    }
  }
}

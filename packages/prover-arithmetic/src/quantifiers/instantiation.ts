/**
 * Instances of clauses with variables. Only those are taken that the present model makes false. They come from matching,
 * and where that runs dry from a search for values that break a clause in the model (Ge and de Moura).
 */
import { clausify } from '@craigtab/clausify';
import type { Metered } from '@craigtab/prover-kit';
import { counterQuery, withWitnesses } from '@craigtab/quantifiers';
import {
  type Expression,
  evaluator,
  FALSE,
  isNumeric,
  type Model,
  or,
  type Substitution,
  subexpressions,
  substitute,
  type Term,
  type Variable,
} from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import { anyTerm } from '../any-term.ts';
import { Solver } from '../solver.ts';
import type { Valuation } from '../valuation.ts';
import { Matcher } from './matcher.ts';
import { type Trigger, triggersOf } from './triggers.ts';

const MATCHING_STEPS = { perTrigger: 300, morePerRound: 30 };
const WORK_PER_MATCH = 300;
/** A round takes the instances with the smallest terms, up to this many. */
const MOST_INSTANCES = 200;
/** An instance that no hint asks for counts as so much larger. */
const SECONDARY_SIZE = 6;
/** Matching may never run dry, so the model is asked in every such round in any case. */
const ROUNDS_PER_MODEL_SEARCH = 8;
/** A function that no finite table describes would be refined for ever. */
const MOST_DRY_ROUNDS = 100;
const MOST_WORK_PER_QUERY = 3_000_000;

type Evaluator = ReturnType<typeof evaluator>;

export class Instantiation {
  private readonly triggers: readonly (readonly [Clause, Trigger])[];
  private rounds = 0;
  private dryRounds = 0;

  constructor(
    private readonly solver: Solver,
    private readonly clauses: readonly Clause[],
  ) {
    this.triggers = clauses.flatMap((clause) => triggersOf(clause).map((trigger) => [clause, trigger] as const));
    for (const part of subexpressions(clauses.flatMap(({ literals }) => literals)))
      if (part.kind === 'compound' && part.ground) solver.core.register(part);
  }

  /** Gives the solver instances that the model breaks, or finds that it `holds` of all. */
  *refine(model: Model, valuation: Valuation): Metered<'refined' | 'holds' | 'unknown'> {
    const values = evaluator(model);
    const isMatched = yield* this.byMatching(values, valuation);
    if (!isMatched && ++this.dryRounds > MOST_DRY_ROUNDS) return 'unknown';
    const isDue = ++this.rounds % ROUNDS_PER_MODEL_SEARCH === 0;
    const holds = (!isMatched || isDue) && (yield* this.byModel(model, values));
    return this.solver.refinements.commit() ? 'refined' : holds ? 'holds' : 'unknown';
  }

  private *byMatching(values: Evaluator, valuation: Valuation): Metered<boolean> {
    const matcher = new Matcher(this.solver.core, valuation);
    const found: { clause: Clause; bound: Substitution; size: number }[] = [];
    for (const [clause, { patterns, isSecondary }] of this.triggers) {
      matcher.steps = MATCHING_STEPS.perTrigger + MATCHING_STEPS.morePerRound * this.rounds;
      for (const bound of matcher.matches(patterns)) {
        yield WORK_PER_MATCH;
        if (!clause.literals.every((literal) => values.of(substitute(literal, bound)) === FALSE)) continue;
        const size = Math.max(...[...bound.values()].map((term) => term.size)) + (isSecondary ? SECONDARY_SIZE : 0);
        found.push({ clause, bound, size });
      }
    }
    const best = found.sort((a, b) => a.size - b.size).slice(0, MOST_INSTANCES);
    return best.map(({ clause, bound }) => this.offer(clause, bound)).includes(true);
  }

  /** Returns whether no clause has a counterexample. */
  private *byModel(model: Model, values: Evaluator): Metered<boolean> {
    const termsByValue = new Map<Expression, Term>();
    for (const term of [...this.solver.core.opaque].sort((a, b) => b.size - a.size))
      termsByValue.set(values.of(term), term);
    let holds = true;
    for (const clause of this.clauses) {
      const found = yield* this.counterexample(clause, model);
      holds &&= found === 'none';
      if (typeof found === 'string') continue;
      const termFor = (value: Term): Term =>
        termsByValue.get(value) ?? (hasElements(value) ? anyTerm(value.sort) : value);
      const chosen = new Map(
        [...found].map(([variable, value]) => [variable, isNumeric(value.sort) ? value : termFor(value)]),
      );
      this.offer(clause, withWitnesses(clause.literals, chosen, values.of, termFor));
    }
    return holds;
  }

  /** Values for the variables at which the clause is false. */
  private *counterexample({ literals }: Clause, model: Model): Metered<Map<Variable, Term> | 'none' | 'unknown'> {
    const { formula, unknowns } = counterQuery(or(literals), model);
    const clauses = clausify({ left: [{ name: 'query', role: 'axiom', formula }], right: [], background: [] });
    const solver = new Solver(clauses, false);
    solver.onPivot = this.solver.onPivot;
    for (const clause of clauses)
      if (clause.origin.kind !== 'equality') yield solver.core.add({ clause, literals: clause.literals });
    const search = solver.solve();
    for (let work = 0; work < MOST_WORK_PER_QUERY; ) {
      const { done, value } = search.next();
      if (!done) {
        work += value;
        yield value;
      } else if (typeof value === 'string') return value === 'refuted' ? 'none' : 'unknown';
      else {
        const own = evaluator(value.model);
        // The elements of the first model are distinct objects in the query, and have other numbers in its model.
        const objects = [...solver.core.opaque].filter(({ symbol }) => symbol.origin === 'distinct');
        const meant = (term: Term): Term =>
          objects.find((object) => own.of(object) === own.of(term)) ?? (own.of(term) as Term);
        return new Map([...unknowns].map(([variable, constant]) => [variable, meant(constant)]));
      }
    }
    return 'unknown';
  }

  private offer(clause: Clause, bound: Substitution): boolean {
    return this.solver.refinements.add(
      clause,
      clause.literals.map((literal) => substitute(literal, bound)),
    );
  }
}

const hasElements = (value: Term): boolean =>
  [...subexpressions([value])].some((part) => 'symbol' in part && !part.symbol.interpreted);

import { inTurns, type Metered } from '@craigtab/prover-kit';
import { LimitError, or, satisfies } from '@craigtab/syntax';
import { type Clause, defineBackend, type SearchEnd, type SearchEvent, type Tableau } from '@craigtab/tableau';
import { Instantiation } from './quantifiers/instantiation.ts';
import type { Solver } from './solver.ts';
import { SolverPool } from './solver-pool.ts';

const PIVOTS_PER_LOOK_AT_THE_CLOCK = 64;

/** By the options of a backend object, which no other has. */
const pools = new WeakMap<object, SolverPool>();

const gaveUp = (reason: string): SearchEnd => ({ status: 'gave-up', reason });

/** The backend for linear arithmetic over integers and reals and for arrays, with uninterpreted symbols and quantifiers. */
export const arithmetic = defineBackend({
  name: 'arithmetic',
  description: 'Linear arithmetic and arrays, by clause learning, the simplex method and instantiation',
  theories: ['arithmetic', 'arrays'],
  options: {
    pure: { description: 'Makes no atom that mixes the two sides. It may then fail to find a model', default: false },
    incremental: {
      description: 'Keeps what it has learned for its next search, which may not begin before this one ends',
      default: false,
    },
  },
  *search(clauses, { seconds }, options): Generator<SearchEvent, SearchEnd, void> {
    const deadline = Date.now() + 1000 * seconds;
    let pivots = 0;
    const proper = clauses.filter(({ origin }) => origin.kind !== 'equality');
    const ground = proper.filter(({ literals }) => literals.every((literal) => literal.ground));
    const open = proper.filter(({ literals }) => literals.some((literal) => !literal.ground));
    const isKept = options.incremental && !options.pure && open.length === 0;
    const pool = (isKept && pools.get(options)) || new SolverPool();
    if (isKept) pools.set(options, pool);
    const solver = yield* inTurns(pool.solverFor(ground, clauses, options.pure), () => 0);
    // A turn cannot end inside the simplex, where one check with large numbers may outlast any limit.
    solver.onPivot = () => {
      if (++pivots % PIVOTS_PER_LOOK_AT_THE_CLOCK === 0 && Date.now() >= deadline)
        throw new LimitError('The time limit was reached.', 'time');
    };
    const { trail } = solver.core.engine;
    const earlier = trail.propagations;
    const inferences = (): number => pivots + trail.propagations - earlier;
    const end = yield* inTurns(decide(solver, ground, open), inferences);
    if ('status' in end) return end;
    yield { tableau: end, inferences: inferences() };
    return gaveUp('gives one tableau only');
  },
});

function* decide(solver: Solver, ground: readonly Clause[], open: readonly Clause[]): Metered<Tableau | SearchEnd> {
  const instantiation = open.length > 0 ? new Instantiation(solver, open) : undefined;
  for (;;) {
    const outcome = yield* solver.solve();
    if (outcome === 'refuted')
      return (yield* solver.core.tableau()) ?? gaveUp('found a refutation that is too large for a tableau');
    if (outcome === 'stuck') return gaveUp('found no shared term to keep the sides apart');
    const { model, valuation } = outcome;
    const verdict = instantiation ? yield* instantiation.refine(model, valuation) : 'holds';
    if (verdict === 'refined') continue;
    if (verdict === 'unknown') return gaveUp('found neither a proof nor a model of the quantified formulas');
    const isSure = ![...solver.core.opaque].some(({ symbol }) => symbol.interpreted);
    if (
      isSure ||
      satisfies(
        model,
        ground.map(({ literals }) => or(literals)),
      )
    )
      return { status: 'satisfiable', model };
    return gaveUp('takes a product of unknowns for an unknown, and so found neither a proof nor a model');
  }
}

/**
 * Keeps solvers from one search to the next, with what they have learned. The clauses of a formula are known again by their
 * origin. A solver is *founded* on some formulas, which it has for good; it gets others under a selector.
 */
import type { Metered } from '@craigtab/prover-kit';
import type { Clause, ClauseOrigin } from '@craigtab/tableau';
import { Solver } from './solver.ts';

/** A model checker turns between a few kinds of query. */
const MOST_KEPT = 3;
/** A solver is dropped once it has had this many times the clauses that a search needs. */
const MOST_WASTE = 4;

interface Kept {
  readonly solver: Solver;
  readonly foundation: ReadonlySet<ClauseOrigin>;
  readonly selectors: Map<ClauseOrigin, number>;
  /** Its proofs may use any of these, so a search must have them all. */
  axioms: readonly Clause[];
  clauses: number;
}

export class SolverPool {
  private kept: Kept[] = [];
  private readonly seen = new WeakSet<ClauseOrigin>();

  /** A solver in which just the `ground` clauses are switched on. */
  *solverFor(ground: readonly Clause[], all: readonly Clause[], pure: boolean): Metered<Solver> {
    const formulas = new Map<ClauseOrigin, Clause[]>();
    for (const clause of ground) if (!formulas.get(clause.origin)?.push(clause)) formulas.set(clause.origin, [clause]);
    const sizeOf = (origins: Iterable<ClauseOrigin>): number =>
      [...origins].reduce((sum, origin) => sum + (formulas.get(origin)?.length ?? 0), 0);
    const known = [...formulas.keys()].filter((origin) => this.seen.has(origin));
    const axioms = all.filter(({ origin }) => origin.kind === 'equality');
    const present = new Set(axioms);
    const suits = ({ foundation, clauses, axioms: own }: Kept): boolean =>
      own.every((axiom) => present.has(axiom)) &&
      [...foundation].every((origin) => formulas.has(origin)) &&
      2 * sizeOf(foundation) >= sizeOf(known) &&
      clauses <= MOST_WASTE * ground.length;
    const reused = this.kept.find(suits);
    // Formulas that come again are likely to stay. Selectors slow a search down, so they are not worth a small foundation.
    const foundation = new Set(MOST_WASTE * sizeOf(known) >= ground.length ? known : formulas.keys());
    const chosen = reused ?? { solver: new Solver(all, pure), foundation, selectors: new Map(), axioms, clauses: 0 };
    // Until it has all its clauses it is no use to a later search.
    this.kept = this.kept.filter((each) => each !== chosen);
    const { core } = chosen.solver;
    if (axioms.length > chosen.axioms.length) {
      core.axioms.add(axioms);
      chosen.solver.arrays.addAxioms(axioms);
      chosen.axioms = axioms;
    }
    for (const [origin, clauses] of formulas) {
      this.seen.add(origin);
      if (chosen.selectors.has(origin)) continue;
      const selector = chosen.foundation.has(origin) ? 0 : core.newSelector();
      for (const clause of clauses) yield core.add({ clause, literals: clause.literals }, selector);
      chosen.selectors.set(origin, selector);
      chosen.clauses += clauses.length;
    }
    if (reused || chosen.selectors.size > chosen.foundation.size)
      core.select([...formulas.keys()].flatMap((origin) => chosen.selectors.get(origin) || []));
    this.kept = [chosen, ...this.kept].slice(0, MOST_KEPT);
    return chosen.solver;
  }
}

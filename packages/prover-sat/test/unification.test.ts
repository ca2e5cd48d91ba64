import { EqualityAxioms } from '@craigtab/prover-kit';
import { atom, compound, functionSymbol, not, predicateSymbol, variable } from '@craigtab/syntax';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decide } from '../src/decide.ts';
import { GroundSolver } from '../src/ground/ground-solver.ts';
import { finiteModels } from '../src/index.ts';
import { UnificationRounds } from '../src/instantiate/unification-rounds.ts';
import { check, clausesFrom, finish } from './support.ts';

// Small problems are settled by matching before unification gets a turn, so it is run on its own here.
test('unification decides clauses without functions as the search for finite models does', () => {
  const constants = ['a', 'b', 'c'].map((name) => compound(functionSymbol(name, 0)));
  const term = fc.constantFrom(variable('X'), variable('Y'), variable('Z'), ...constants);
  const positive = fc
    .tuple(fc.constantFrom('p', 'q'), term, term)
    .map(([name, ...args]) => atom(predicateSymbol(name, 2), args));
  const clause = fc.array(fc.oneof(positive, positive.map(not)), { minLength: 2, maxLength: 3 });
  const problems = fc.array(clause, { minLength: 10, maxLength: 20 });
  const statuses = fc.sample(problems, { seed: 4, numRuns: 60 }).map((disjunctions) => {
    const clauses = clausesFrom(disjunctions);
    const solver = new GroundSolver(new EqualityAxioms(clauses));
    const end = finish(decide(clauses, solver, new UnificationRounds(solver)));
    if (end.status === 'refuted') check(finish(end.tableau), clauses);
    expect(finish(finiteModels().search(clauses)).status).toBe(end.status === 'refuted' ? 'gave-up' : 'satisfiable');
    return end.status;
  });
  expect(new Set(statuses).size).toBe(2);
});

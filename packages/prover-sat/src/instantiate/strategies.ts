import { atomOf } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import type { Instantiation } from '../decide.ts';
import type { GroundSolver } from '../ground/ground-solver.ts';
import { ClosedDomain, domainsOf } from './closed-domain.ts';
import { MatchingRounds, type Strategy } from './matching-rounds.ts';
import { UnificationRounds } from './unification-rounds.ts';

/** It reasons from what is true, and seldom asks whether a premise holds. */
const FORWARD: Strategy = {
  positive: 1,
  negative: 14,
  term: 1,
  variable: 6,
  axiom: 2,
  usage: 0.25,
  allTerms: false,
  batch: 50,
  share: 0.2,
};
/** It also works back from what is false, and looks beyond the current case. */
const BOTH_WAYS: Strategy = { ...FORWARD, negative: 3, usage: 0.5, allTerms: true };

/** One of the searches that take turns, each with a solver of its own. */
export interface Contender {
  readonly share: number;
  instantiation(solver: GroundSolver): Instantiation;
}

const matching = (strategy: Strategy, share: number): Contender => ({
  share,
  instantiation: (solver) => new MatchingRounds(solver, strategy),
});

/** The searches that suit the clauses. Unification is left out where there is `equality`. */
export function contendersFor(clauses: readonly Clause[], equality: boolean): Contender[] {
  const open = clauses.flatMap(({ literals }) => literals.filter(({ ground }) => !ground));
  if (open.length === 0) return [matching(FORWARD, 1)];
  const isFlat = open.every((literal) => atomOf(literal).args.every((arg) => arg.ground || arg.kind === 'variable'));
  const contenders = [matching(isFlat ? { ...FORWARD, negative: Infinity } : FORWARD, 1), matching(BOTH_WAYS, 0.6)];
  if (!equality) contenders.push({ share: 0.2, instantiation: (solver) => new UnificationRounds(solver) });
  const domains = equality && domainsOf(clauses);
  if (domains) contenders.push({ share: 1, instantiation: (solver) => new ClosedDomain(solver, domains) });
  return contenders;
}

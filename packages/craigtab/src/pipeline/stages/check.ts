import { type Clausified, checkProof, type Proof } from '@craigtab/certify';
import { assignSides, ground, mapTableau, type SidedTableau, type Tableau, TableauError } from '@craigtab/tableau';
import type { Found } from '../../search/search.ts';
import type { Job } from '../job.ts';
import { plainTableau } from './plain-tableau.ts';

/** Grounds a backend's tableau, gives it sides, and puts it to the checker. */
export function check(job: Job, { attempt, tableau }: Found): Proof {
  job.tally.enter('check');
  const problem = job.problem(attempt.definitions);
  const direct = job.settings.clauseMemory && job.entailment.right.length === 0 && allOnTheLeft(problem, tableau);
  if (direct) return direct;
  const sided = assignSides(ground(tableau), problem.clauses, { ambiguous: job.settings.ambiguousSide });
  job.limits.checkpoint();
  const plain = job.settings.prefersPlain && plainTableau(sided);
  return checkProof(problem, plain ? assignSides(plain, problem.clauses) : sided);
}

/** With one side there is nothing to assign, if the tableau names its clauses. That is the usual case in a session. */
function allOnTheLeft(problem: Clausified, root: Tableau): Proof | undefined {
  const sided = mapTableau<Tableau, SidedTableau>(root, ({ clause = 'cut' }, nodes) => ({
    children: nodes.map((node) => (node.below ? node : { literal: node.literal, target: 'left' })),
    clause,
    side: 'left',
  }));
  try {
    return checkProof(problem, sided);
  } catch (error) {
    if (error instanceof TableauError) return undefined;
    throw error;
  }
}

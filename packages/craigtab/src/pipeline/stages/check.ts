import { checkProof, type Proof } from '@craigtab/certify';
import { assignSides, ground } from '@craigtab/tableau';
import type { Found } from '../../search/search.ts';
import type { Job } from '../job.ts';

/** Grounds a backend's tableau, gives it sides, and puts it to the checker. */
export function check(job: Job, { attempt, tableau }: Found): Proof {
  job.tally.enter('check');
  const problem = job.problem(attempt.definitions);
  const sided = assignSides(ground(tableau), problem.clauses, { ambiguous: job.settings.ambiguousSide });
  job.limits.checkpoint();
  return checkProof(problem, sided);
}

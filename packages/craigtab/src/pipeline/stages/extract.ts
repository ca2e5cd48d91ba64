import { certifyByExtraction, type Extracted, type Proof } from '@craigtab/certify';
import type { Job } from '../job.ts';

/** The paper's interpolant of the `pure` proof, or else of the `original` one. */
export function extract(job: Job, pure: Proof, original: Proof): Extracted {
  const options = { constantSide: job.settings.constantSide, checkpoint: job.limits.checkpoint };
  let result = certifyByExtraction(pure, options);
  // Splitting the axiom of a predicate can add a polarity that is not shared. Then a quantifier is the lesser evil.
  if ('fault' in result && pure.clauses !== original.clauses) result = certifyByExtraction(original, options);
  if ('fault' in result) throw new Error(`The extracted formula is no interpolant: ${result.fault}`);
  return result;
}

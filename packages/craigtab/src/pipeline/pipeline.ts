/** The way from clauses to a certified answer. Every command and every kind goes through it. */
import type { Entailed, Extracted, Proof } from '@craigtab/certify';
import type { Improvement } from '@craigtab/improve';
import type { Attempt } from '../portfolio/attempt.ts';
import { type Disproof, search } from '../search/search.ts';
import type { Job } from './job.ts';
import { certify } from './stages/certify.ts';
import { check } from './stages/check.ts';
import { extract } from './stages/extract.ts';
import { improve } from './stages/improve.ts';
import { purify } from './stages/purify.ts';

/** What the stages have made of one tableau. Where only a proof is wanted, they end with the check. */
export interface Passage {
  readonly attempt: Attempt;
  readonly proof: Proof;
  readonly interpolation?: {
    readonly extracted: Extracted;
    readonly improvements: readonly Improvement[];
    readonly certified: Extracted | Entailed;
  };
}

/** Yields a passage for each tableau that the attempts find. No effort goes into certifying what is not below `toBeat`. */
export async function* pipeline(
  job: Job,
  attempts: readonly Attempt[],
  toBeat?: number,
): AsyncGenerator<Passage | Disproof, void> {
  for await (const found of search(job, attempts)) {
    if (!('tableau' in found)) {
      yield found;
      continue;
    }
    try {
      const proof = check(job, found);
      if (!job.settings.kind) {
        yield { attempt: found.accept(), proof };
        continue;
      }
      const pure = await purify(job, proof);
      const extracted = extract(job, pure, proof);
      const attempt = found.accept();
      const improvements = await improve(job, extracted);
      const certified = await certify(job, extracted, improvements, toBeat);
      yield { attempt, proof, interpolation: { extracted, improvements, certified } };
    } catch (error) {
      found.reject(error);
    }
  }
}

import { certifyByEntailments, type Entailed, type Extracted } from '@craigtab/certify';
import type { Improvement } from '@craigtab/improve';
import { subexpressions } from '@craigtab/syntax';
import { refutersFor } from '../../certificates/refuters.ts';
import type { Job } from '../job.ts';

/** For each entailment: a few turns for any result, and more for each time that it halves the size, up to a limit. */
const TURNS = { least: 30, perHalving: 100, most: 600 };
/** A result with more parts is not read, and clausifying it may take longer than all that went before. */
const MOST_PARTS = 10_000;

/**
 * The last improvement whose two entailments are proved and checked in time, or else the extracted interpolant. What a
 * step gives is much alike, so only its last result is tried.
 */
export async function certify(
  job: Job,
  extracted: Extracted,
  improvements: readonly Improvement[],
  toBeat?: number,
): Promise<Extracted | Entailed> {
  job.tally.enter('certify');
  const { proof, interpolant } = extracted;
  const lasts = new Map(improvements.map((improvement) => [improvement.step, improvement]));
  try {
    for (const { formula, basis } of [...lasts.values()].reverse()) {
      if (formula === interpolant || (toBeat !== undefined && formula.size >= toBeat)) break;
      if (subexpressions([formula]).size > MOST_PARTS) continue;
      const halvings = Math.abs(Math.log2((1 + (toBeat ?? interpolant.size)) / (1 + formula.size))) || 0;
      const turns = Math.min(TURNS.least + TURNS.perHalving * halvings, TURNS.most) * Math.max(1, job.settings.effort);
      const result = await certifyByEntailments(
        formula,
        proof,
        refutersFor(job, proof, basis, turns),
        job.limits.checkpoint,
      );
      if (!('fault' in result)) return result;
    }
  } catch (error) {
    job.excuse('Certifying', error);
  }
  return extracted;
}

import { checkProof, type Proof, withAllAxioms } from '@craigtab/certify';
import { areGround, assignSides } from '@craigtab/tableau';
import { ASSISTANTS } from '../../backends/registry.ts';
import type { Job } from '../job.ts';

/** The proof in the form that its kind is extracted from. A tableau that has been changed is checked again. */
export async function purify(job: Job, proof: Proof): Promise<Proof> {
  job.tally.enter('extract');
  if (job.settings.isPure?.()) return proof;
  const { tableau, clauses, clausification } = proof;
  if (clausification.kind !== 'craig') {
    const { positiveHyper } = await import('@craigtab/convert');
    return checkProof(proof, positiveHyper(tableau, { checkpoint: job.limits.checkpoint }));
  }
  if (job.hasTheory) return (await import('./purify-arithmetic.ts')).purifyArithmetic(job, proof);
  // Without equality each instance is an input clause, so the sides meet only in what they share.
  if (!areGround(clauses) || !clauses.some(({ origin }) => origin.kind === 'equality')) return proof;
  const { hasMixedAtom, splitLemmas, withoutMixedEquations } = await import('@craigtab/purify');
  const problem = job.settings.clauseMemory ? proof : withAllAxioms(proof);
  if (job.settings.clauseMemory && !hasMixedAtom(tableau, clauses))
    return checkProof(problem, assignSides(splitLemmas(tableau, clauses, job.settings), clauses));
  const choices = { ambiguous: job.settings.ambiguousSide };
  const turns = withoutMixedEquations(tableau, problem.clauses, await ASSISTANTS.groundRefuter(), choices);
  let turn = turns.next();
  for (; !turn.done; turn = turns.next()) await job.pause();
  return turn.value === tableau ? proof : checkProof(problem, turn.value);
}

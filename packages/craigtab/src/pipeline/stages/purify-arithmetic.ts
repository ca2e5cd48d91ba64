import { checkProof, type Proof, withAllAxioms } from '@craigtab/certify';
import { hasMixedAtom, splitLemmas } from '@craigtab/purify';
import {
  areGround,
  assignSides,
  type Clause,
  identifyClauses,
  instancesOf,
  type SearchEvent,
  subtableaux,
  type Tableau,
} from '@craigtab/tableau';
import { ASSISTANTS } from '../../backends/registry.ts';
import type { Job } from '../job.ts';

/** For a proof without mixed atoms: a few seconds, and more for a long proof. With arrays there may be none. */
const TURNS = { fixed: 1000, withArrays: 30, perNode: 0.1 };

/** The proof with its lemmas split between the sides. Mixed atoms that are left in it are lifted to quantifiers. */
export async function purifyArithmetic(job: Job, proof: Proof): Promise<Proof> {
  const problem = job.settings.clauseMemory ? proof : withAllAxioms(proof);
  const isMixed = areGround(proof.clauses) && hasMixedAtom(proof.tableau, proof.clauses);
  const tableau = (isMixed && (await pureProof(job, proof, problem.clauses))) || proof.tableau;
  return checkProof(problem, assignSides(splitLemmas(tableau, problem.clauses, job.settings), problem.clauses));
}

/** Refutes the clauses that the proof has used once more, and this time keeps the sides apart. */
async function pureProof(job: Job, { tableau }: Proof, clauses: readonly Clause[]): Promise<Tableau | undefined> {
  const used = new Set(instancesOf(tableau).map(({ clause }) => clause));
  const given = clauses.filter((clause) => used.has(clause) || clause.origin.kind === 'equality');
  let turns =
    (job.theories.includes('arrays') ? TURNS.withArrays : TURNS.fixed) + TURNS.perNode * subtableaux(tableau).length;
  for (const event of (await ASSISTANTS.arithmetic({ pure: true })).search(
    given,
    job.budget,
  ) as Iterable<SearchEvent>) {
    if (event.tableau) return identifyClauses(event.tableau, clauses);
    if (--turns <= 0) break;
    await job.pause();
  }
  return undefined;
}

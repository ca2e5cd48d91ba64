import { clausify } from '@craigtab/clausify';
import { counterQuery } from '@craigtab/quantifiers';
import type { Formula, Model } from '@craigtab/syntax';
import { assignSides, checkTableau, type SearchEvent, type Tableau } from '@craigtab/tableau';
import { ASSISTANTS } from '../backends/registry.ts';
import type { Job } from '../pipeline/job.ts';

const TURNS_PER_CLAUSE = 200;

/** Whether each clause is true in the model for all values of its variables. For each a checked tableau shows that none breaks it. */
export async function holdEverywhere(bodies: readonly Formula[], model: Model, job: Job): Promise<boolean> {
  const backend = await ASSISTANTS.arithmetic();
  for (const body of bodies) {
    const { formula } = counterQuery(body, model);
    const clauses = clausify({ left: [{ name: 'query', role: 'axiom', formula }], right: [], background: [] });
    let [found, turns] = [undefined as Tableau | undefined, 0];
    for (const { tableau } of backend.search(clauses, job.budget) as Iterable<SearchEvent>) {
      found = tableau;
      if (found || ++turns > TURNS_PER_CLAUSE) break;
      await job.pause();
    }
    if (!found) return false;
    checkTableau(assignSides(found, clauses), clauses);
  }
  return true;
}

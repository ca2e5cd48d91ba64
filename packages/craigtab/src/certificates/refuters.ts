/** The search for the tableaux of F ⊨ H and H ⊨ G. It starts from what the proof of F ⊨ G has used. */
import type { Proof, Refuter } from '@craigtab/certify';
import { type PreprocessOptions, preprocess } from '@craigtab/clausify';
import type { Basis } from '@craigtab/improve';
import {
  assignSides,
  type Backend,
  type Clause,
  ground,
  type Instance,
  instancesOf,
  mapTableau,
  type SearchEvent,
  type Side,
  type Tableau,
} from '@craigtab/tableau';
import { ASSISTANTS } from '../backends/registry.ts';
import type { Job } from '../pipeline/job.ts';
import { premisesOf } from './premises.ts';
import { transferred } from './transferred.ts';

/** Most entailments take no more turns, and so are spared the work of transferring the proof. */
const TURNS_BEFORE_TRANSFER = 4;
/** A long proof earns its entailments a further turn for each this many instances. */
const INSTANCES_PER_TURN = 20;

/** Yields a tableau, or nothing at the end of a turn. */
type Turns = Generator<Tableau | undefined, void>;

export function refutersFor(job: Job, proof: Proof, basis: Basis | undefined, turns: number): Record<Side, Refuter> {
  const used = instancesOf(proof.tableau);
  const instances = basis?.instances ?? used;
  const most = turns + used.length / INSTANCES_PER_TURN;

  const refuter = (side: Side): Refuter => {
    const premises = premisesOf(side, proof, used);
    async function refute(clauses: readonly Clause[]): ReturnType<Refuter['refute']> {
      const given = new Set(clauses.slice(0, premises.length));
      const own = instances.filter(({ clause }) => given.has(clause) && !clause.literals.every((each) => each.ground));
      const instanceBased = await ASSISTANTS.instanceBased();
      const isGround = clauses.every(
        ({ origin, literals }) => origin.kind === 'equality' || literals.every((each) => each.ground),
      );
      const searches = [
        job.hasTheory
          ? started(await ASSISTANTS.arithmetic(), clauses, undefined, own)
          : started(instanceBased, clauses, 'delete', own),
      ];
      if (!isGround && !job.hasTheory) searches.push(started(await ASSISTANTS.allRound(), clauses, 'eliminate'));
      if (proof.clausification.kind === 'access')
        searches.unshift(started(await ASSISTANTS.relativized({ comparingTurns: 0 }), clauses));
      for (let turn = 0; turn < most && searches.length > 0; turn++) {
        if (turn === TURNS_BEFORE_TRANSFER && basis && !isGround && !job.hasTheory) {
          const stated = clauses.slice(premises.length).filter(({ origin }) => 'name' in origin);
          const foreign = instances.filter(({ clause }) => !given.has(clause));
          searches.push(started(instanceBased, clauses, 'delete', transferred(stated, basis.ground, own, foreign)));
        }
        const at = turn % searches.length;
        const { done, value } = searches[at].next();
        if (value) return assignSides(ground(value), clauses);
        if (done) searches.splice(at, 1);
        await job.pause();
      }
      return undefined;
    }
    return { premises, refute };
  };
  return { left: refuter('left'), right: refuter('right') };
}

/** The `hints` are instances of the clauses, and join them as clauses of their own. */
function* started(
  backend: Backend,
  given: readonly Clause[],
  level?: PreprocessOptions['level'],
  hints: readonly Instance[] = [],
): Turns {
  const originals = new Map<Tableau['clause'], Clause>(
    hints.map(({ clause, literals }) => [{ ...clause, literals }, clause]),
  );
  const all = [...given, ...(originals.keys() as Iterable<Clause>)];
  const prepared = level && preprocess(all, { level });
  const budget = { signal: new AbortController().signal, seconds: Number.POSITIVE_INFINITY };
  for (const { tableau } of backend.search(prepared?.clauses ?? all, budget) as Iterable<SearchEvent>) {
    yield tableau &&
      mapTableau<Tableau, Tableau>(prepared?.restore(tableau) ?? tableau, ({ clause }, children) => ({
        clause: originals.get(clause) ?? clause,
        children,
      }));
  }
}

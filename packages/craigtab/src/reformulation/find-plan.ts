/**
 * The search for a plan, in up to three rounds. Most plans only ask for rows and never for their absence, and the chase
 * for those is short. Then comes the full encoding, which alone can show that there is no plan. If its chase does not
 * end soon, the general provers join in.
 */
import { encodePlan, type Plan, type PlanEncoding, type PlanProblem, parsePlanProblem } from '@craigtab/reformulate';
import { type Formula, InputError, LimitError } from '@craigtab/syntax';
import { type Backend, instancesOf } from '@craigtab/tableau';
import { PORTFOLIO } from '../backends/registry.ts';
import type { Interpolated } from '../results.ts';
import { type SharedTime, shareTime } from '../share-time.ts';
import { accessInterpolants, chaseFor, type Found, simplest } from './access-interpolants.ts';
import type { PlanOptions, PlanResult } from './plan-types.ts';
import { provesAll } from './proves-all.ts';

const POSITIVE_TURNS = 150;
const FULL_TURNS = 600;
/** The tableaux of other provers come in no order of cost, so this many are compared for each plan that is wanted. */
const TABLEAUX_PER_PLAN = 4;

export async function findPlan(input: string | PlanProblem, options: PlanOptions): Promise<PlanResult> {
  const { limit = 1, effort = 1 } = options;
  if (!(limit >= 1)) throw new InputError(`The limit on plans must be at least 1, not ${limit}.`);
  if (!(effort >= 0)) throw new InputError(`The effort must be 0 or more, not ${effort}.`);
  const time = shareTime(options);
  const { checkpoint } = time;
  const problem = typeof input === 'string' ? parsePlanProblem(input) : input;
  const chase = (encoding: PlanEncoding, turns?: number): Promise<Backend> =>
    chaseFor(encoding, effort * limit, { keep: limit, turns });
  const round = async (encoding: PlanEncoding, turns: number, disproves: boolean): Promise<Found> =>
    accessInterpolants(encoding, { ...time.options(), prover: await chase(encoding, turns) }, { disproves });
  try {
    if (!options.prover) {
      const positive = encodePlan(problem, { allows: (_, isPositive) => isPositive, checkpoint });
      const found = await round(positive, POSITIVE_TURNS, false);
      if (found.status === 'proved' || found.status === 'timeout') return await resultOf(found, positive, limit, time);
    }
    const full = encodePlan(problem, { checkpoint });
    const found = options.prover ? undefined : await round(full, FULL_TURNS, true);
    if (found && found.status !== 'gave-up') return await resultOf(found, full, limit, time);
    const prover = options.prover ?? [await chase(full), options.config?.default ?? PORTFOLIO].flat();
    const most = Math.max(1, effort * limit * TABLEAUX_PER_PLAN);
    return await resultOf(await accessInterpolants(full, { ...time.options(), prover }, { most }), full, limit, time);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const status = error.limit === 'time' ? 'timeout' : 'gave-up';
    return { status, reason: error.message, statistics: { seconds: {}, inferences: 0 } };
  }
}

async function resultOf(found: Found, encoding: PlanEncoding, limit: number, time: SharedTime): Promise<PlanResult> {
  if (found.status === 'disproved') {
    const { model, ...rest } = found;
    return { ...rest, unreachable: encoding.unreachable(model).map(({ symbol }) => symbol.name) };
  }
  if (found.status !== 'proved') return found;
  const distinct = new Map<Formula, { plan: Plan; from: Interpolated }>();
  for (const from of found.all) {
    const plan = encoding.decode(simplest(from));
    if (!distinct.has(plan.formula)) distinct.set(plan.formula, { plan, from });
  }
  const ranked = [...distinct.values()].sort(
    (a, b) => a.plan.cost - b.plan.cost || a.plan.formula.size - b.plan.formula.size,
  );
  const certified: typeof ranked = [];
  for (const { plan, from } of ranked) {
    const used = new Set(
      instancesOf(from.tableau).flatMap(({ clause }) => ('name' in clause.origin ? [clause.origin.name] : [])),
    );
    if (certified.length < limit && (await provesAll(encoding.obligations(plan, used), time)))
      certified.push({ plan, from });
  }
  if (certified.length > 0)
    return { ...certified[0].from, plan: certified[0].plan, plans: certified.map(({ plan }) => plan) };
  time.checkpoint();
  throw new Error('A plan was found, but it cannot be shown to answer the query.');
}

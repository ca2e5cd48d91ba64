/** The pipeline as a whole: text → problem → clauses → backends → checked tableau → interpolant. */

import { type Entailment, InputError, LimitError } from '@craigtab/syntax';
import { host } from '#host';
import { PORTFOLIO } from '../backends/registry.ts';
import { entailmentFrom } from '../input.ts';
import type { SettledChoices } from '../kinds/kind.ts';
import type { Choices, Input, InterpolateOptions, KindName } from '../options.ts';
import { chooseAttempts } from '../portfolio/choose-attempts.ts';
import type { Undecided } from '../results.ts';
import { Job } from './job.ts';
import { HeadStartOver, headStart, startLanes } from './lanes.ts';
import { Limits } from './limits.ts';
import { race } from './race.ts';
import { relevantParts } from './relevant-parts.ts';
import type { Lane, Report } from './report.ts';
import { type Answer, Tally } from './tally.ts';

const MOST_DEFAULT_JOBS = 4;
const DEFAULT_MEGABYTES = 2048;
const STEPS_FOR_A_PART = 400;

/** Yields an answer for each tableau that is found, or else one result that says why there is none. */
export async function* solve(
  input: Input,
  kind: KindName | undefined,
  options: InterpolateOptions,
  wanted: 'best' | 'each',
): AsyncGenerator<Answer | Undecided, void> {
  const limits = new Limits(options);
  const tally = new Tally(options);
  let entailment: Entailment | undefined;
  let answered = false;
  let stopped: LimitError | undefined;
  try {
    entailment = await entailmentFrom(input, options, limits.checkpoint);
    const steps = options.steps ?? Number.POSITIVE_INFINITY;
    const choices = choicesOf(options);
    // Whoever names a prover, a proof or a side wants the interpolant that comes from it.
    const isFree = !options.tableau && !options.goals && !choices.keepSides;
    const isPortfolio = String(options.prover ?? options.config?.default ?? PORTFOLIO) === PORTFOLIO;
    const triesOtherProofs = wanted === 'best' && isFree && isPortfolio;
    const job = new Job(entailment, { kind, choices, triesOtherProofs, steps, deadline: limits.deadline });
    if (job.isLarge && (isPortfolio || options.tableau) && (yield* fromRelevantPart(job, options, wanted))) return;
    for await (const [lane, report] of reportsOf(job, options, limits, tally)) {
      tally.add(lane, report);
      const answer = report.kind === 'settled' && tally.takeAnswer(entailment);
      if (!answer) continue;
      answered = true;
      yield answer;
    }
  } catch (error) {
    options.signal?.throwIfAborted();
    if (!(error instanceof LimitError)) throw error;
    stopped = error;
  } finally {
    limits.release();
  }
  const best = entailment && tally.takeAnswer(entailment);
  if (best) yield best;
  else if (answered) return;
  else if (stopped) yield tally.stopped(stopped.limit === 'time' ? 'timeout' : 'gave-up', stopped.message);
  else yield tally.exhausted();
}

/** Yields the answers for the first part of a large theory that is proved soon, and says whether there was one. */
async function* fromRelevantPart(
  { entailment, settings }: Job,
  options: InterpolateOptions,
  wanted: 'best' | 'each',
): AsyncGenerator<Answer, boolean> {
  const steps = options.tableau ? settings.steps : Math.min(settings.steps, STEPS_FOR_A_PART);
  for (const part of relevantParts(entailment)) {
    const timeout = Math.max(0, settings.deadline - Date.now()) / 1000;
    let proved = false;
    try {
      for await (const result of solve(part, settings.kind, { ...options, steps, timeout }, wanted)) {
        if (result.status !== 'proved') break;
        proved = true;
        yield result;
      }
    } catch (error) {
      // A saved proof may be for another part, or for the whole.
      if (!(error instanceof InputError && options.tableau)) throw error;
    }
    if (proved) return true;
  }
  return false;
}

async function* reportsOf(
  job: Job,
  options: InterpolateOptions,
  limits: Limits,
  tally: Tally,
): AsyncGenerator<[Lane, Report], void> {
  const jobs = options.jobs ?? options.config?.jobs ?? Math.min(host.cores(), MOST_DEFAULT_JOBS);
  if (!Number.isInteger(jobs) || jobs < 1) throw new InputError(`The number of jobs must be at least 1, not ${jobs}.`);
  await job.load();
  const before = performance.now();
  if (!job.isLarge) job.clauses(undefined, limits.checkpoint);
  tally.clausifySeconds = (performance.now() - before) / 1000;
  const attempts = await chooseAttempts(job, options);

  const early = headStart(job, attempts, limits);
  if (early) {
    try {
      return yield* race([early], limits.signal);
    } catch (error) {
      if (!(error instanceof HeadStartOver)) throw error;
      tally.restart();
    }
  }
  const megabytes = options.memory ?? options.config?.memory ?? DEFAULT_MEGABYTES;
  yield* race(await startLanes(job, attempts, limits, jobs, megabytes), limits.signal);
}

/** What goes to the left can be asserted by the interpolant, and a constant on the right lifts to ∀. */
function choicesOf({ effort = 1, prefer, constantSide, ambiguousSide, equalitySide }: Choices): SettledChoices {
  if (!(effort >= 0)) throw new InputError(`The effort must be 0 or more, not ${effort}.`);
  const [clauses, constant] = !prefer
    ? []
    : prefer === 'strong'
      ? (['left', 'right'] as const)
      : (['right', 'left'] as const);
  return {
    effort,
    prefer,
    constantSide: constantSide ?? constant,
    ambiguousSide: ambiguousSide ?? clauses,
    equalitySide: equalitySide ?? clauses,
    keepSides: Boolean(prefer ?? constantSide ?? ambiguousSide ?? equalitySide),
  };
}

/** The first result of `solve`; the search ends with it. */
export async function solveOnce(
  input: Input,
  kind: KindName | undefined,
  options: InterpolateOptions,
): Promise<Answer | Undecided> {
  for await (const result of solve(input, kind, options, 'best')) return result;
  throw new Error('The pipeline ended without a result.');
}

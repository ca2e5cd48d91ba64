/** One call: from the input to the pipeline, and from what that yields to results. */
import { type Entailment, InputError, LimitError } from '@craigtab/syntax';
import { areGround } from '@craigtab/tableau';
import { entailmentFrom } from '../input.ts';
import type { Input, InterpolateOptions } from '../options.ts';
import { chooseAttempts } from '../portfolio/choose-attempts.ts';
import { otherProvers } from '../portfolio/portfolio.ts';
import { recordedClausification } from '../proofs/recorded-clausification.ts';
import type { Disproved, Proved, Undecided } from '../results.ts';
import type { Disproof } from '../search/search.ts';
import { Job } from './job.ts';
import { Limits } from './limits.ts';
import { type Passage, pipeline } from './pipeline.ts';
import { relevantParts } from './relevant-parts.ts';
import { resultOf } from './result-of.ts';
import { type Settings, settingsOf, type Task, usesPortfolio } from './settings.ts';
import { Tally } from './tally.ts';

const STEPS_FOR_A_PART = 400;
/** Another proof seldom leads to a smaller result, so none is looked for with less effort. */
const EFFORT_FOR_OTHER_PROOFS = 2;
/** For each other prover and each unit of effort. */
const TURNS_FOR_OTHER_PROOFS = 30;
/** An interpolant with no more atoms is not worth another proof. */
const SMALL_ENOUGH = 4;

/** Yields an answer for each tableau that is found, or else one result that says why there is none. */
export async function* solve(
  input: Input,
  task: Task,
  options: InterpolateOptions,
): AsyncGenerator<Proved | Disproved | Undecided, void> {
  const settings = settingsOf(task, options);
  const [limits, tally] = [new Limits(options), new Tally(options)];
  let disproof: Disproof | undefined;
  let stopped: LimitError | undefined;
  let isProved = false;
  try {
    const whole = await entailmentFrom(input, options, limits.checkpoint);
    for (const job of jobsFor(whole, settings, limits, tally, options)) {
      for await (const found of passagesOf(job, options)) {
        if (!('proof' in found)) disproof = found;
        else {
          isProved = true;
          const best = triesOtherProofs(job, options) ? await amongOtherProofs(job, found) : found;
          options.signal?.throwIfAborted();
          yield resultOf(best, tally.conclude());
        }
      }
      if (isProved) break;
    }
  } catch (error) {
    options.signal?.throwIfAborted();
    if (!(error instanceof LimitError)) throw error;
    stopped = error;
  } finally {
    limits.release();
  }
  if (isProved) return;
  if (disproof)
    yield { status: 'disproved', ...disproof, certified: Boolean(disproof.model), statistics: tally.conclude() };
  else if (!stopped) yield tally.exhausted();
  else
    yield {
      status: stopped.limit === 'time' ? 'timeout' : 'gave-up',
      reason: stopped.message,
      statistics: tally.conclude(),
    };
}

/** The first result of `solve`; the search ends with it. */
export async function solveOnce(
  input: Input,
  task: Task,
  options: InterpolateOptions,
): Promise<Proved | Disproved | Undecided> {
  for await (const result of solve(input, task, options)) return result;
  throw new Error('The pipeline ended without a result.');
}

/** The whole problem, after those parts of a large one that may be proved soon. */
function* jobsFor(
  whole: Entailment,
  settings: Settings,
  limits: Limits,
  tally: Tally,
  options: InterpolateOptions,
): Generator<Job> {
  const recorded = recordedClausification(options.tableau);
  const job = new Job(whole, settings, limits, tally, recorded?.statements);
  if (!recorded && job.isLarge && (usesPortfolio(options) || options.tableau)) {
    const steps = options.tableau ? settings.steps : Math.min(settings.steps, STEPS_FOR_A_PART);
    for (const part of relevantParts(whole))
      yield new Job(whole, { ...settings, steps, disproves: false }, limits, tally, part);
  }
  yield job;
}

async function* passagesOf(job: Job, options: InterpolateOptions): AsyncGenerator<Passage | Disproof, void> {
  try {
    yield* pipeline(job, await chooseAttempts(job, options));
  } catch (error) {
    // A saved proof that does not say so may be for another part, or for the whole.
    const isGuess = options.tableau && job.statements && !recordedClausification(options.tableau);
    if (!(error instanceof InputError && isGuess)) throw error;
  }
}

/** Whoever names a prover, a proof or a side wants the interpolant that comes from it. */
function triesOtherProofs(job: Job, options: InterpolateOptions): boolean {
  const { kind, each, keepSides, effort } = job.settings;
  if (
    !kind ||
    each ||
    keepSides ||
    effort < EFFORT_FOR_OTHER_PROOFS ||
    options.tableau ||
    options.goals ||
    !usesPortfolio(options)
  )
    return false;
  // For ground clauses the search for a small interpolant has had the whole problem before it already.
  return !job.hasTheory && !areGround(job.problem().clauses);
}

/** The first proof is the quickest, not the best. Each other prover gets a moment to lead to a smaller interpolant. */
async function amongOtherProofs(job: Job, first: Passage): Promise<Passage> {
  const sizeOf = ({ interpolation }: Passage): number => interpolation?.certified.interpolant.size ?? 0;
  let best = first;
  try {
    for (const attempt of otherProvers(first.attempt, Math.floor(TURNS_FOR_OTHER_PROOFS * job.settings.effort))) {
      if (sizeOf(best) <= SMALL_ENOUGH || job.settings.enough?.aborted) break;
      for await (const other of pipeline(job, [attempt], sizeOf(best))) {
        if ('proof' in other && sizeOf(other) < sizeOf(best)) best = other;
        break;
      }
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  return best;
}

import type { Extracted } from '@craigtab/certify';
import { clausify, clausifyRelativized } from '@craigtab/clausify';
import type { Improvement, Improvements } from '@craigtab/improve';
import type { Checkpoint, Formula } from '@craigtab/syntax';
import { areGround } from '@craigtab/tableau';
import { ASSISTANTS } from '../../backends/registry.ts';
import { outOfTime } from '../../share-time.ts';
import type { Job } from '../job.ts';
import { briefProver, TURNS_AFTER_REBUILDING } from './brief-prover.ts';

/** Of the time that is left. The rest is for certifying. */
const SHARE_OF_TIME = 2 / 3;

/** Eliminating quantifiers may take so many queries and turns, and make the result so much larger. */
const ELIMINATION = { turns: 400, growth: 2, atoms: 6 };

/** Ever smaller formulas that are meant to be interpolants, for as long as the effort and the time last. */
export async function improve(job: Job, extracted: Extracted): Promise<Improvement[]> {
  if (!job.settings.improves) return [];
  job.tally.enter('minimize');
  const end = Date.now() + SHARE_OF_TIME * (job.limits.deadline - Date.now());
  const checkpoint = (): void => {
    job.limits.checkpoint();
    if (Date.now() >= end || job.settings.enough?.aborted) throw outOfTime();
  };
  const improvements: Improvement[] = [];
  try {
    for (const improvement of await stepsFor(job, extracted, checkpoint)) {
      if (improvement) improvements.push(improvement);
      checkpoint();
      await job.pause();
    }
    const last = improvements.at(-1)?.formula;
    const plain = job.hasTheory && last && !last.ground && (await withFewerQuantifiers(job, last, checkpoint));
    if (plain && plain !== last) improvements.push({ step: 'eliminate quantifiers', formula: plain });
  } catch (error) {
    job.excuse('Making the result smaller', error);
  }
  return improvements;
}

async function withFewerQuantifiers(job: Job, formula: Formula, checkpoint: Checkpoint): Promise<Formula | undefined> {
  const { effort } = job.settings;
  if (effort === 0) return undefined;
  const { withoutQuantifiers } = await import('@craigtab/quantifiers');
  const { negationNormal, tidy, withImplications } = await import('@craigtab/improve');
  const { eliminationHelpers } = await import('./elimination-helpers.ts');
  const most = ELIMINATION.growth * formula.size + ELIMINATION.atoms;
  const helpers = await eliminationHelpers(() => job.budget, ELIMINATION.turns * Math.max(1, effort), 4 * most);
  const start = negationNormal(formula);
  const steps = withoutQuantifiers(start, helpers);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done)
      return step.value !== start && step.value.size <= most
        ? withImplications(tidy(helpers.normalize(step.value)))
        : undefined;
    checkpoint();
    await job.pause();
  }
}

async function stepsFor(
  { settings, hasTheory }: Job,
  { proof, extraction }: Extracted,
  checkpoint: Checkpoint,
): Promise<Improvements> {
  const { kind, effort } = settings;
  const { improveAccess, improveCraig, improveHorn } = await import('@craigtab/improve');
  const { createSolver } = await import('@craigtab/sat-solver');
  const start = extraction.groundInterpolant ?? extraction.formula;
  if (kind === 'access') {
    const proves =
      effort > 0
        ? briefProver(clausifyRelativized, await ASSISTANTS.relativized({ comparingTurns: 0 }), effort)
        : undefined;
    return improveAccess(start, proof, { checkpoint, proves });
  }
  const normalize = hasTheory ? (await import('@craigtab/bounds')).boundMerger() : undefined;
  const needsProver = effort > 0 && !hasTheory && (kind === 'horn' || !areGround(proof.clauses));
  const [prover, turns] = kind === 'horn' ? [ASSISTANTS.allRound] : [ASSISTANTS.brief, TURNS_AFTER_REBUILDING];
  const proves = needsProver ? briefProver(clausify, await prover(), effort, turns) : undefined;
  return (kind === 'horn' ? improveHorn : improveCraig)(start, proof, {
    ...settings,
    checkpoint,
    proves,
    createSolver,
    normalize,
  });
}

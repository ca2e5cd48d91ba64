/** The attempts of the built-in provers, chosen by what each can do. */
import type { Features, Preparation, ProblemClass } from '../backends/profile.ts';
import { BUILT_IN, capabilitiesOf } from '../backends/registry.ts';
import type { Attempt } from './attempt.ts';

/** The turns that the leading backends have to themselves, so that an easy problem loads no other. */
const LEAD = 4;
/** In these classes no other backend catches up with the leader until much later. */
const LONG_LEADS: Partial<Record<ProblemClass, number>> = { functionFree: 30, general: 25 };
/** In a large problem the lead is that for each this many formulas. */
const FORMULAS_PER_LEAD = 1000;
/** The turns that a model is searched for, once a backend says that there is one. */
const MODEL_TURNS = 400;

export function preparationsFor(use: string, features: Features): Preparation[] {
  return capabilitiesOf(use).preparations?.(features) ?? [{ share: 1 }];
}

/** The default: the built-in provers, with shares that suit the problem. */
export function portfolio(features: Features): Attempt[] {
  const { problemClass, formulas } = features;
  const wait = LONG_LEADS[problemClass] ?? LEAD * (problemClass === 'large' ? formulas / FORMULAS_PER_LEAD : 1);
  return [...BUILT_IN]
    .map(([use, { shares, leads }]) => ({
      use,
      share: shares?.[problemClass] ?? 0,
      after: leads?.includes(problemClass) ? 0 : wait,
    }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => a.after - b.after || b.share - a.share)
    .flatMap(({ use, share, after }) =>
      preparationsFor(use, features).map((preparation) => ({
        ...preparation,
        name: use,
        use,
        share: share * preparation.share,
        after: after + (preparation.after ?? 0),
      })),
    );
}

export function modelFinders(): Attempt[] {
  return [...BUILT_IN].flatMap(([use, { findsModels }]) =>
    findsModels ? [{ name: use, use, share: 1, turns: MODEL_TURNS }] : [],
  );
}

/** An attempt of so many turns for each prover but one. */
export function otherProvers(than: Attempt, turns: number): Attempt[] {
  return [...BUILT_IN]
    .flatMap(([use, { shortProofs }]) => (shortProofs && use !== than.use ? [{ use, shortProofs }] : []))
    .sort((a, b) => a.shortProofs - b.shortProofs)
    .map(({ use }) => ({ name: use, use, preprocess: 'delete', share: 1, turns }));
}

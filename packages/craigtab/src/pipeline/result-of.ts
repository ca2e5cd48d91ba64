import { certificateOf } from '../certificates/certificate-json.ts';
import type { Interpolated, Proved, Statistics } from '../results.ts';
import type { Passage } from './pipeline.ts';

export function resultOf({ attempt, proof, interpolation }: Passage, statistics: Statistics): Proved | Interpolated {
  const proved: Proved = { status: 'proved', backend: attempt.name, ...proof, statistics };
  if (!interpolation) return proved;
  const { extracted, improvements, certified } = interpolation;
  const { interpolant } = certified;
  const certifiedBy = certified === extracted ? 'extraction' : 'entailments';
  const taken = improvements
    .slice(0, improvements.findLastIndex(({ formula }) => formula === interpolant) + 1)
    .map(({ step, formula }) => ({ step, formula }));
  return {
    ...proved,
    interpolant,
    trace: {
      ...extracted.extraction,
      purified: extracted.proof.tableau,
      improvements: certified === extracted ? [] : taken,
      certifiedBy,
    },
    toCertificate: () => certificateOf(certified),
  };
}

import type { Attempt } from './attempt.ts';
import type { Features } from './features.ts';
import { preparationsFor } from './preparations.ts';

/** The turns that the first backend has to itself, so that an easy problem loads only one. */
const LEAD = 4;

/** The default: the built-in provers, with shares that suit the problem. */
export function portfolio(features: Features): Attempt[] {
  return Object.entries(sharesFor(features)).flatMap(([use, share], rank) =>
    preparationsFor(use, features).map((preparation) => ({
      ...preparation,
      name: use,
      use,
      share: share * preparation.share,
      after: (preparation.after ?? 0) + (rank > 0 ? LEAD * (features.large ? features.formulas / 1000 : 1) : 0),
    })),
  );
}

/** The first backend leads. */
function sharesFor({ kind, ground, large, equality, functionFree, equational }: Features): Record<string, number> {
  if (kind === 'access') return { hyper: 1, sat: 0.4, connection: 0.2, saturation: 0.2, models: 0.2 };
  if (kind === 'horn') return { hyper: 0.4, saturation: 1, connection: 0.3, sat: 0.3, models: 0.1 };
  if (ground) return equality ? { sat: 1, hyper: 0.6, saturation: 0.2 } : { sat: 1 };
  if (large) return { hyper: 1, saturation: 1, sat: 0.2, models: 0.1 };
  if (equational) return { saturation: 1, models: 0.2, sat: 0.2, hyper: 0.1 };
  if (functionFree) return { connection: 0.15, sat: 1, saturation: 0.5, hyper: 0.3, models: 0.3 };
  return { connection: 0.15, saturation: 1.2, sat: 0.9, models: 0.3, hyper: 0.15 };
}

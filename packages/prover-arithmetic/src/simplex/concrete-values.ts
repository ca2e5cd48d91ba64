import { Q, type Rational } from '@craigtab/rational';
import type { Simplex } from './simplex.ts';

/** The values for a δ that is small enough for all bounds: the largest of 1, 1/2, 1/4, … */
export function concreteValues({ values, deltas, lower, upper }: Simplex): Rational[] {
  let delta: Rational = 1;
  for (const bound of [...lower, ...upper]) {
    if (!bound) continue;
    const [room, speed] = [Q.minus(bound.value, values[bound.variable]), Q.minus(deltas[bound.variable], bound.delta)];
    if (Q.sign(speed) !== (bound.isUpper ? 1 : -1)) continue;
    while (Q.compare(delta, Q.over(room, speed)) > 0) delta = Q.over(delta, 2);
  }
  return values.map((value, at) => (deltas[at] === 0 ? value : Q.add(value, Q.times(deltas[at], delta))));
}

import { Q, type Rational } from '@craigtab/rational';

/** What a literal says of a variable: it is at most, or at least, `value + delta·δ` for a small enough δ > 0. */
export interface Bound {
  readonly variable: number;
  readonly isUpper: boolean;
  readonly value: Rational;
  /** -1 for a strict upper bound, 1 for a strict lower one, and otherwise 0. */
  readonly delta: number;
  /** The code of the literal. */
  readonly literal: number;
  /** The literal's form times this is the distance beyond the bound, before any rounding. */
  readonly factor: Rational;
  /** The variable is an integer, and the bound is tighter than the literal's own. */
  readonly isRounded: boolean;
}

/** Bounds with positive weights, whose sum is a contradiction. */
export interface Conflict {
  readonly bounds: readonly Bound[];
  readonly weights: readonly Rational[];
}

/** Positive if the point is on the wrong side of the bound, and 0 if it is on the bound. */
export function excess(bound: Bound, value: Rational, delta: Rational): number {
  const order = Q.compare(value, bound.value) || Q.compare(delta, bound.delta);
  return bound.isUpper ? order : -order;
}

import { Q, type Rational } from '@craigtab/rational';
import { INTEGER } from '@craigtab/syntax';
import { type Constraint, type Linear, weightedSum } from './linear.ts';

/** The positive factor that makes the coefficients, and with `withConstant` the constant too, coprime integers. */
export function scaleOf({ terms, constant }: Linear, withConstant = false): Rational {
  let divisor = withConstant ? Q.abs(constant) : 0;
  for (const coefficient of terms.values()) divisor = divisor === 0 ? Q.abs(coefficient) : Q.gcd(divisor, coefficient);
  return divisor === 0 ? 1 : Q.over(1, divisor);
}

export function scaled(constraint: Constraint, factor: Rational): Constraint {
  return factor === 1 ? constraint : { ...weightedSum([constraint], [factor]), relation: constraint.relation };
}

export const isOverIntegers = ({ terms }: Linear): boolean => [...terms.keys()].every(({ sort }) => sort === INTEGER);

/** An inequation over integers with coprime coefficients, as the one with `<=` and an integer that has the same solutions. */
export function rounded({ terms, constant, relation }: Constraint): Constraint {
  return { terms, constant: relation === '<' ? Q.add(Q.floor(constant), 1) : Q.ceiling(constant), relation: '<=' };
}

/** The clauses that are valid in arithmetic by one of four rules. The check is a calculation, and never searches. */
import { Q, type Rational } from '@craigtab/rational';
import { comparison, complement, isNumeric, type Literal } from '@craigtab/syntax';
import { type Constraint, constraintOf, divisionIn, isIntegral, type Linear, linearOf, weightedSum } from './linear.ts';

/** Why a clause is valid. A Farkas lemma has a weight for each literal, as a numeral such as `-3/4`. */
export type Justification =
  | { readonly rule: 'farkas'; readonly weights: readonly string[] }
  | { readonly rule: 'trichotomy' | 'split' | 'division' };

export function isLemma(literals: readonly Literal[], justification: Justification): boolean {
  if (justification.rule === 'farkas') return isFarkas(literals, justification.weights);
  if (justification.rule === 'trichotomy') return isTrichotomy(literals);
  const constraints = literals.map(constraintOf);
  if (!constraints.every((each) => each !== undefined)) return false;
  return justification.rule === 'split'
    ? isSplit(constraints)
    : justification.rule === 'division' && isDivision(constraints);
}

const isConstant = ({ terms, constant }: Linear, value: Rational): boolean =>
  terms.size === 0 && Q.compare(constant, value) === 0;

/** ¬l₁ ∨ … ∨ ¬lₙ, where Σ λᵢ·lᵢ is a false comparison of constants. Only an equation may have a negative weight. */
function isFarkas(literals: readonly Literal[], written: readonly string[]): boolean {
  const premises = literals.map((literal) => constraintOf(complement(literal)));
  const weights = written.map((each) => (/^-?\d+(\/\d+)?$/.test(each) ? Q.parse(each) : undefined));
  if (
    weights.length !== premises.length ||
    !premises.every((each) => each !== undefined) ||
    !weights.every((each) => each !== undefined)
  )
    return false;
  if (premises.some(({ relation }, at) => relation !== '=' && Q.sign(weights[at]) < 0)) return false;
  const { terms, constant } = weightedSum(premises, weights);
  const isStrict = premises.some(({ relation }, at) => relation === '<' && weights[at] !== 0);
  return terms.size === 0 && (Q.sign(constant) > 0 || (constant === 0 && isStrict));
}

/** s = t ∨ s < t ∨ t < s */
function isTrichotomy([equation, below, above, more]: readonly Literal[]): boolean {
  if (more || equation?.kind !== 'atom' || equation.symbol.origin !== 'equality') return false;
  const [s, t] = equation.args;
  return isNumeric(s.sort) && below === comparison('<', s, t) && above === comparison('<', t, s);
}

/** t ≤ k ∨ t ≥ k + 1, where t − k takes only integer values. */
function isSplit(sides: readonly Constraint[]): boolean {
  if (sides.length !== 2 || sides.some(({ relation }) => relation !== '<=')) return false;
  return isIntegral(sides[0]) && isConstant(weightedSum(sides, [1, 1]), 1);
}

/** k·u ≤ t, or t < k·u + |k|, where u is t div k. */
function isDivision([bound, more]: readonly Constraint[]): boolean {
  if (!bound || more || bound.relation === '=') return false;
  return [...bound.terms.keys()].some((quotient) => {
    const { dividend, divisor } = divisionIn(quotient) ?? {};
    if (!dividend || !divisor) return false;
    const remainder = linearOf([dividend, 1], [quotient, Q.negated(divisor)]);
    if (bound.relation === '<=') return isConstant(weightedSum([bound, remainder], [1, 1]), 0);
    return isConstant(weightedSum([remainder, bound], [1, -1]), Q.abs(divisor));
  });
}

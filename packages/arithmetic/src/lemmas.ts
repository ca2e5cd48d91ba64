/** Makes the clauses that `isLemma` passes. */
import { Q, type Rational } from '@craigtab/rational';
import { type Atom, comparison, complement, type Literal, type Term } from '@craigtab/syntax';
import type { Justification } from './is-lemma.ts';
import { divisionIn, type Linear, linearOf, weightedSum } from './linear.ts';
import type { Spelling } from './spelling.ts';

/** It has the shape of an input clause. Its side is only a first guess. */
export interface Lemma {
  readonly literals: readonly Literal[];
  readonly side: 'left' | 'right';
  readonly goal: false;
  readonly origin: { readonly kind: 'lemma' } & Justification;
}

const lemma = (literals: readonly Literal[], justification: Justification): Lemma => ({
  literals,
  side: 'left',
  goal: false,
  origin: { kind: 'lemma', ...justification },
});

/** That the premises, with these weights, are contradictory. */
export function farkas(premises: readonly Literal[], weights: readonly Rational[]): Lemma {
  return lemma(premises.map(complement), { rule: 'farkas', weights: weights.map(Q.text) });
}

export function trichotomy(equation: Atom): Lemma {
  const [s, t] = equation.args;
  return lemma([equation, comparison('<', s, t), comparison('<', t, s)], { rule: 'trichotomy' });
}

/** `form ≤ 0 ∨ form ≥ 1`, for a form that takes only integer values. */
export function integerSplit(form: Linear, spelling: Spelling): Lemma {
  const above = weightedSum([form, { terms: new Map(), constant: 1 }], [-1, 1]);
  return lemma(
    [form, above].map((each) => spelling.atom({ ...each, relation: '<=' })),
    { rule: 'split' },
  );
}

/** The two bounds on a term that rounds; none for any other term. */
export function divisionLemmas(quotient: Term, spelling: Spelling): Lemma[] {
  const { dividend, divisor } = divisionIn(quotient) ?? {};
  if (!dividend || !divisor) return [];
  const remainder = linearOf([dividend, 1], [quotient, Q.negated(divisor)]);
  return [
    spelling.atom({ ...weightedSum([remainder], [-1]), relation: '<=' }),
    spelling.atom({ ...remainder, constant: Q.minus(remainder.constant, Q.abs(divisor)), relation: '<' }),
  ].map((bound) => lemma([bound], { rule: 'division' }));
}

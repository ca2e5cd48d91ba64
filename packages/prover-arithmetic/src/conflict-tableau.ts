/**
 * A conflict of the simplex as a tableau: one Farkas lemma. Above it stands an integer split for each bound that was
 * rounded, whose other branch contradicts the literal that the bound came from.
 */
import {
  type Constraint,
  constraintOf,
  farkas,
  integerSplit,
  rounded,
  type Spelling,
  scaled,
  weightedSum,
} from '@craigtab/arithmetic';
import { Q, type Rational } from '@craigtab/rational';
import type { Literal } from '@craigtab/syntax';
import type { Clause, Tableau, TableauNode } from '@craigtab/tableau';
import type { Bound, Conflict } from './simplex/bound.ts';

const closed = (clause: Clause): Tableau => ({ clause, children: clause.literals.map((literal) => ({ literal })) });

export function conflictTableaux(
  literalOf: (code: number) => Literal,
  spelling: Spelling,
): (conflict: Conflict) => Tableau {
  const formOf = ({ literal }: Bound): Constraint => constraintOf(literalOf(literal)) as Constraint;
  const splits = new Map<Bound, { clause: Clause; refuted: TableauNode }>();
  const splitFor = (bound: Bound): { clause: Clause; refuted: TableauNode } => {
    let split = splits.get(bound);
    if (!split) {
      const clause = integerSplit(rounded(scaled(formOf(bound), bound.factor)), spelling);
      const [, beyond] = clause.literals;
      split = {
        clause,
        refuted: { literal: beyond, below: closed(farkas([literalOf(bound.literal), beyond], [bound.factor, 1])) },
      };
      splits.set(bound, split);
    }
    return split;
  };

  return ({ bounds, weights }) => {
    const own = bounds.map(({ factor }, at) => Q.times(factor, weights[at]));
    const roundings = new Set(bounds.filter(({ isRounded }) => isRounded));
    if (roundings.size > 0 && isContradiction(bounds.map(formOf), own)) roundings.clear();
    const premises = bounds.map((bound) =>
      roundings.has(bound) ? splitFor(bound).clause.literals[0] : literalOf(bound.literal),
    );
    let below = closed(
      farkas(
        premises,
        bounds.map((bound, at) => (roundings.has(bound) ? weights[at] : own[at])),
      ),
    );
    for (const { clause, refuted } of [...roundings].map(splitFor))
      below = { clause, children: [{ literal: clause.literals[0], below }, refuted] };
    return below;
  };
}

function isContradiction(premises: readonly Constraint[], weights: readonly Rational[]): boolean {
  const sign = Q.sign(weightedSum(premises, weights).constant);
  return sign > 0 || (sign === 0 && premises.some(({ relation }) => relation === '<'));
}

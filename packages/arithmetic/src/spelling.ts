import { Q, type Rational } from '@craigtab/rational';
import {
  type Atom,
  comparison,
  equals,
  INTEGER,
  numeral,
  operation,
  RATIONAL,
  REAL,
  type Sort,
  type Term,
} from '@craigtab/syntax';
import type { Constraint, Linear } from './linear.ts';

/** From linear forms back to terms, as a person would write them. One form always gets one term. */
export class Spelling {
  readonly #ranks = new Map<Term, number>();

  /** The terms stand in the order in which this spelling has first met them. */
  ordered({ terms }: Linear): [Term, Rational][] {
    for (const term of terms.keys()) if (!this.#ranks.has(term)) this.#ranks.set(term, this.#ranks.size);
    return [...terms].sort(([a], [b]) => (this.#ranks.get(a) as number) - (this.#ranks.get(b) as number));
  }

  /** An atom with just this form, and with no negative number but a lone constant: `x + 1 <= y`, `-3 < x`. */
  atom(constraint: Constraint): Atom {
    const { constant, relation } = constraint;
    const sort = sortOf(constraint);
    const [left, right] = [1, -1].map((sign) =>
      this.ordered(constraint).flatMap(([term, factor]): [Term, Rational][] =>
        Q.sign(factor) === sign ? [[term, Q.abs(factor)]] : [],
      ),
    );
    const isLeft = left.length === 0 || (right.length > 0 && Q.sign(constant) > 0);
    const sides = [sum(left, isLeft ? constant : 0, sort), sum(right, isLeft ? 0 : Q.negated(constant), sort)];
    return relation === '=' ? equals(sides[0], sides[1]) : comparison(relation, sides[0], sides[1]);
  }

  term(form: Linear, sort = sortOf(form)): Term {
    const [added, taken] = [1, -1].map((sign) =>
      this.ordered(form).flatMap(([term, factor]): [Term, Rational][] =>
        Q.sign(factor) === sign ? [[term, Q.abs(factor)]] : [],
      ),
    );
    const isAdded = Q.sign(form.constant) > 0 || added.length + taken.length === 0;
    const [first, second] = [
      sum(added, isAdded ? form.constant : 0, sort),
      sum(taken, isAdded ? 0 : Q.negated(form.constant), sort),
    ];
    if (taken.length === 0 && (isAdded || form.constant === 0)) return first;
    return operation('-', added.length === 0 && !isAdded ? [second] : [first, second]);
  }
}

/** The narrowest sort that has the form's terms and numbers. */
function sortOf({ terms, constant }: Linear): Sort {
  const sorts = new Set([...terms.keys()].map(({ sort }) => sort));
  if (sorts.has(REAL) || sorts.has(RATIONAL)) return sorts.has(REAL) ? REAL : RATIONAL;
  return [constant, ...terms.values()].every(Q.isInteger) ? INTEGER : REAL;
}

function sum(summands: readonly [Term, Rational][], constant: Rational, sort: Sort): Term {
  const parts = summands.map(([term, factor]) => {
    const converted = term.sort === sort ? term : operation('to_real', [term], sort);
    return factor === 1 ? converted : operation('*', [numeral(Q.text(factor), sort), converted]);
  });
  if (constant !== 0 || parts.length === 0) parts.push(numeral(Q.text(constant), sort));
  return parts.length === 1 ? parts[0] : operation('+', parts);
}

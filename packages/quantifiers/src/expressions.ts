import { linearOf, numberOf, type Spelling } from '@craigtab/arithmetic';
import { Q, type Rational } from '@craigtab/rational';
import {
  type Expression,
  evaluator,
  fold,
  numeral,
  partsOf,
  subexpressions,
  type Term,
  withParts,
} from '@craigtab/syntax';

/** The value of a ground expression in a model. */
export type Values = (expression: Expression) => Expression;

export const occurs = (part: Expression, whole: Expression): boolean => subexpressions([whole]).has(part);

export function replaced<E extends Expression>(whole: E, replacements: Iterable<readonly [Expression, Expression]>): E {
  return fold<Expression, Expression>(whole, partsOf, withParts, new Map(replacements)) as E;
}

/** The expression with a number in place of an unknown. What is rounded gets its terms collected, or is calculated. */
export function withNumber<E extends Expression>(whole: E, unknown: Term, number: Rational, spelling: Spelling): E {
  const rebuilt = (node: Expression, parts: Expression[]): Expression => {
    const own = withParts(node, parts);
    if (
      own === node ||
      own.kind !== 'compound' ||
      !own.symbol.interpreted ||
      !/^(div|mod|to_int)$/.test(own.symbol.name)
    )
      return own;
    const dividend = spelling.term(linearOf([own.args[0], 1]), own.args[0].sort);
    const collected = withParts(own, own.args.with(0, dividend));
    return numberOf(dividend) === undefined
      ? collected
      : evaluator({ sizes: new Map(), tables: new Map() }).of(collected);
  };
  return fold<Expression, Expression>(
    whole,
    partsOf,
    rebuilt,
    new Map([[unknown, numeral(Q.text(number), unknown.sort)]]),
  ) as E;
}

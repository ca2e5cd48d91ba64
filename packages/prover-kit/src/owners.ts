import { type Expression, fold, partsOf, symbolsOf } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';

export const SIDE_BITS = { left: 1, right: 2 };
export const BOTH = 3;

/** The sides, as bits, that have all the symbols of an expression. With one it is *pure*, and with none *mixed*. */
export type Owners = (expression: Expression) => number;

/** Whether the clause cannot change sides. Extensionality has a Skolem function of its side. */
export const hasOwnSymbols = ({ origin }: Clause): boolean =>
  'name' in origin || (origin.kind === 'equality' && origin.axiom === 'extensionality');

const known = new WeakMap<readonly Clause[], Owners>();

export function ownersIn(clauses: readonly Clause[]): Owners {
  if (!known.has(clauses)) known.set(clauses, findOwners(clauses));
  return known.get(clauses) as Owners;
}

function findOwners(clauses: readonly Clause[]): Owners {
  const [left, right] = (['left', 'right'] as const).map((side) =>
    symbolsOf(clauses.flatMap((clause) => (clause.side === side && hasOwnSymbols(clause) ? clause.literals : []))),
  );
  const memo = new Map<Expression, number>();
  const combine = (node: Expression, parts: number[]): number => {
    const isLogical = !('symbol' in node) || node.symbol.interpreted || node.symbol.origin === 'distinct';
    const own = isLogical
      ? BOTH
      : (left.has(node.symbol) ? SIDE_BITS.left : 0) | (right.has(node.symbol) ? SIDE_BITS.right : 0);
    return parts.reduce((all, part) => all & part, own);
  };
  return (expression) => fold(expression, partsOf, combine, memo);
}

import {
  compound,
  type Expression,
  fold,
  functionSymbol,
  type Literal,
  partsOf,
  type Sort,
  type Term,
  type Variable,
  withParts,
} from '@craigtab/syntax';
import { mapTableau } from './map-tableau.ts';
import { subtableaux, type Tableau } from './tableau.ts';

/** The paper's fresh constant k, one for each sort. */
export function groundingConstant(sort: Sort): Term {
  return compound(functionSymbol('$k', 0, sort, 'grounding'));
}

/** Replaces each variable by a ground term of its sort, by default k. A closed tableau stays closed. */
export function ground<T extends Tableau>(
  root: T,
  termFor: (variable: Variable) => Term = ({ sort }) => groundingConstant(sort),
): T {
  if (subtableaux(root).every(({ children }) => children.every(({ literal }) => literal.ground))) return root;
  const memo = new Map<Expression, Expression>();
  const openParts = (node: Expression): readonly Expression[] => (node.ground ? [] : partsOf(node));
  const instance = (node: Expression, parts: Expression[]): Expression => {
    if (node.kind === 'variable') return termFor(node);
    return node.ground ? node : withParts(node, parts);
  };
  const grounded = (literal: Literal): Literal =>
    fold<Expression, Expression>(literal, openParts, instance, memo) as Literal;
  return mapTableau<T, T>(root, (tableau, nodes) => ({
    ...tableau,
    children: nodes.map((node) => ({ ...node, literal: grounded(node.literal) })),
  }));
}

import {
  atom,
  compound,
  type Expression,
  type Formula,
  type Functor,
  fold,
  partsOf,
  type Term,
  withParts,
} from '@craigtab/syntax';

/** The formula with its predicates and functions replaced as the map says. */
export function withSymbols(formula: Formula, replacements: ReadonlyMap<Functor, Functor>): Formula {
  return fold<Expression, Expression>(formula, partsOf, (node, parts) => {
    const symbol = 'symbol' in node && replacements.get(node.symbol);
    return symbol ? (node.kind === 'atom' ? atom : compound)(symbol, parts as Term[]) : withParts(node, parts);
  }) as Formula;
}

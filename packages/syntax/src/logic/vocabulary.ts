import type { Expression, Formula } from './formula.ts';
import type { Functor } from './functor.ts';
import { subexpressions, subformulasOf } from './traverse.ts';

/** The paper's `fun(F)`, and its `pred(F)` split by polarity. An equivalence gives its atoms both polarities. */
export interface Vocabulary {
  readonly functions: ReadonlySet<Functor>;
  readonly positive: ReadonlySet<Functor>;
  readonly negative: ReadonlySet<Functor>;
}

/** The function and predicate symbols together, in the order of first occurrence. */
export function symbolsOf(roots: Iterable<Expression>): Set<Functor> {
  const symbols = new Set<Functor>();
  for (const part of subexpressions(roots)) if ('symbol' in part) symbols.add(part.symbol);
  return symbols;
}

/** The symbols of the formulas, in the order of first occurrence. */
export function vocabularyOf(formulas: readonly Formula[]): Vocabulary {
  const [functions, positive, negative] = [new Set<Functor>(), new Set<Functor>(), new Set<Functor>()];
  for (const part of subexpressions(formulas)) if (part.kind === 'compound') functions.add(part.symbol);

  const [seenPositive, seenNegative] = [new Set<Formula>(), new Set<Formula>()];
  const pending = formulas.map((formula): [Formula, boolean] => [formula, true]).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [formula, sign] = next;
    const seen = sign ? seenPositive : seenNegative;
    if (seen.has(formula)) continue;
    seen.add(formula);
    if (formula.kind === 'atom') (sign ? positive : negative).add(formula.symbol);
    const parts = subformulasOf(formula);
    for (let at = parts.length - 1; at >= 0; at--) {
      const flips = formula.kind === 'not' || (formula.kind === 'implies' && at === 0);
      pending.push([parts[at], sign !== flips]);
      if (formula.kind === 'iff') pending.push([parts[at], !sign]);
    }
  }
  return { functions, positive, negative };
}

import type { Expression, Formula } from './formula.ts';
import type { Functor } from './functor.ts';
import type { Term } from './term.ts';
import { isBrief, subformulasOf, visitAll } from './traverse.ts';

/** The paper's `fun(F)`, and its `pred(F)` split by polarity. An equivalence gives its atoms both polarities. */
export interface Vocabulary {
  readonly functions: ReadonlySet<Functor>;
  readonly positive: ReadonlySet<Functor>;
  readonly negative: ReadonlySet<Functor>;
}

/** The function and predicate symbols together, in the order of first occurrence. */
export function symbolsOf(roots: Iterable<Expression>): Set<Functor> {
  const symbols = new Set<Functor>();
  visitAll(roots, (part) => {
    if (part.kind === 'atom' || part.kind === 'compound') symbols.add(part.symbol);
  });
  return symbols;
}

/** The symbols of the formulas, in the order of first occurrence. */
export function vocabularyOf(formulas: readonly Formula[]): Vocabulary {
  const [positive, negative] = [new Set<Functor>(), new Set<Functor>()];
  const terms: Term[] = [];
  const [seenPositive, seenNegative] = [new Set<Formula>(), new Set<Formula>()];
  const pending = formulas.toReversed();
  const signs = pending.map(() => true);
  for (let formula = pending.pop(); formula; formula = pending.pop()) {
    const sign = signs.pop() as boolean;
    if (formula.kind === 'atom') {
      (sign ? positive : negative).add(formula.symbol);
      for (const arg of formula.args) if (arg.kind === 'compound') terms.push(arg);
      continue;
    }
    if (!isBrief(formula)) {
      const seen = sign ? seenPositive : seenNegative;
      if (seen.has(formula)) continue;
      seen.add(formula);
    }
    const parts = subformulasOf(formula);
    for (let at = parts.length - 1; at >= 0; at--) {
      const flips = formula.kind === 'not' || (formula.kind === 'implies' && at === 0);
      pending.push(parts[at]);
      signs.push(sign !== flips);
      if (formula.kind !== 'iff') continue;
      pending.push(parts[at]);
      signs.push(!sign);
    }
  }
  return { functions: symbolsOf(terms), positive, negative };
}

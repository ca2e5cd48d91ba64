import { variableNames } from '@craigtab/extract';
import {
  type Formula,
  freeVariables,
  quantified,
  type Recursion,
  recurse,
  subformulasOf,
  substitute,
  symbolsOf,
  type Term,
  type Variable,
  variable,
  withParts,
} from '@craigtab/syntax';

/**
 * The sentence with its variables named x, y, z, … by depth and first use, and without those that are not used.
 * Conjuncts that differ only in such names become one.
 */
export function readableVariables(sentence: Formula): Formula {
  const nameAt = variableNames(symbolsOf([sentence]));
  /** For each variable in scope: the first name of its quantifier, and the new variables that it has so far. */
  const binders = new Map<Variable, { first: number; used: Variable[] } | undefined>();
  const renaming = new Map<Variable, Term>();

  function* visit(formula: Formula, depth: number): Recursion<Formula> {
    if (formula.ground) return formula;
    if (formula.kind === 'atom') {
      for (const old of freeVariables(formula)) {
        const binder = binders.get(old);
        if (!binder || renaming.has(old)) continue;
        const renamed = variable(nameAt(binder.first + binder.used.length), old.sort);
        binder.used.push(renamed);
        renaming.set(old, renamed);
      }
      return substitute(formula, renaming);
    }
    if (formula.kind !== 'forall' && formula.kind !== 'exists') {
      const parts: Formula[] = [];
      for (const part of subformulasOf(formula)) parts.push(yield visit(part, depth));
      return withParts(formula, formula.kind === 'and' ? [...new Set(parts)] : parts);
    }
    const binder = { first: depth, used: [] };
    const outer = formula.variables.map((old) => ({ old, binder: binders.get(old), renamed: renaming.get(old) }));
    for (const old of formula.variables) {
      binders.set(old, binder);
      renaming.delete(old);
    }
    const body = yield visit(formula.body, depth + formula.variables.length);
    for (const { old, binder, renamed } of outer) {
      binders.set(old, binder);
      if (renamed) renaming.set(old, renamed);
      else renaming.delete(old);
    }
    return quantified(formula.kind, binder.used, body);
  }

  return recurse(visit(sentence, 0));
}

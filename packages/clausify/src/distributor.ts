import {
  type Checkpoint,
  compound,
  type Formula,
  isLiteral,
  type Literal,
  numberedVariable,
  type Recursion,
  recurse,
  substitute,
  type Term,
  type Variable,
} from '@craigtab/syntax';
import type { FreshSymbols } from './fresh-symbols.ts';

/**
 * Makes a function from a sentence in negation normal form to its clauses: it Skolemizes, and
 * distributes ∨ over ∧. Skolemization is inner: a Skolem term has only the variables that the subformula depends on.
 */
export function distributor(
  fresh: FreshSymbols,
  freeIn: (expression: Formula | Term) => readonly Variable[],
  checkpoint?: Checkpoint,
): (sentence: Formula) => Literal[][] {
  const scope = new Map<Variable, Term>();
  let variableCount = 0;

  function* visit(formula: Formula): Recursion<Literal[][]> {
    if (isLiteral(formula)) return [[substitute(formula, scope)]];
    checkpoint?.();
    if (formula.kind === 'forall' || formula.kind === 'exists') {
      const outer = formula.variables.map((bound) => scope.get(bound) ?? bound);
      const args =
        formula.kind === 'exists'
          ? [...new Set(freeIn(formula).flatMap((free) => freeIn(scope.get(free) ?? free)))]
          : undefined;
      for (const bound of formula.variables) {
        const skolem =
          args &&
          fresh.skolem(
            args.map(({ sort }) => sort),
            bound.sort,
          );
        scope.set(bound, skolem ? compound(skolem, args) : numberedVariable(variableCount++, bound.sort));
      }
      const clauses = yield visit(formula.body);
      for (const [at, bound] of formula.variables.entries()) scope.set(bound, outer[at]);
      return clauses;
    }
    if (formula.kind !== 'and' && formula.kind !== 'or') throw new TypeError(`${formula.kind} in negation normal form`);
    let clauses: Literal[][] = formula.kind === 'and' ? [] : [[]];
    for (const operand of formula.operands) {
      const next = isLiteral(operand) ? [[substitute(operand, scope)]] : yield visit(operand);
      if (formula.kind === 'and') for (const clause of next) clauses.push(clause);
      else if (next.length === 1) for (const clause of clauses) for (const literal of next[0]) clause.push(literal);
      else clauses = clauses.flatMap((clause) => next.map((more) => clause.concat(more)));
    }
    return clauses;
  }

  return (sentence) => {
    variableCount = 0;
    return recurse(visit(sentence));
  };
}

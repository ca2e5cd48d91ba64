/**
 * Miniscoping moves each quantifier of a prefix as far inwards as these equivalences and their duals allow:
 *
 *     ∀x (A ∧ B)  ≡  ∀x A ∧ ∀x B            ∀x (A ∨ B)  ≡  ∀x A ∨ B   if x is not free in B
 */

import { type LiftedTerm, underPrefix } from '@craigtab/extract';
import {
  type Checkpoint,
  conjoin,
  disjoin,
  type Expression,
  type Formula,
  fold,
  freeVariables,
  isLiteral,
  quantified,
  subformulasOf,
  type Variable,
  withParts,
} from '@craigtab/syntax';
import { junctsOf } from './junction.ts';

type Binding = Pick<LiftedTerm, 'quantifier' | 'variable'>;

/** Each variable may cost a pass over the formula, so beyond this many steps the rest of the prefix stays in front. */
const MOST_STEPS = 300_000;

/**
 * A formula that is equivalent to the matrix under the prefix. No quantifier enters a clause, so that a conjunction of
 * Horn clauses stays one.
 */
export function miniscope(prefix: readonly Binding[], matrix: Formula, checkpoint?: Checkpoint): Formula {
  if (prefix.length === 0) return matrix;
  // Finding the free variables of all parts can take this long by itself.
  const parts = new Set([matrix]);
  for (const part of parts) {
    for (const operand of junctsOf(part)) parts.add(operand);
    if (parts.size * prefix.length > 20 * MOST_STEPS) return underPrefix(prefix, matrix);
  }

  const free = new Map<Expression, readonly Variable[]>();
  let steps = 0;
  const moveIn = ({ quantifier, variable }: Binding, root: Formula): Formula => {
    const mentions = (formula: Formula): boolean => {
      const variables = freeVariables(formula, free);
      steps += 1 + (variables.length >> 4);
      return variables.includes(variable);
    };
    const spreadsOver = quantifier === 'forall' ? 'and' : 'or';
    const entered = (formula: Formula): readonly Formula[] => {
      if (formula.kind === quantifier) return [formula.body];
      if (isClause(formula)) return [];
      const open = junctsOf(formula).filter(mentions);
      return formula.kind === spreadsOver || open.length === 1 ? open : [];
    };
    if (!mentions(root)) return root;
    return fold<Formula, Formula>(root, entered, (formula, inner) => {
      if (formula.kind === quantifier) {
        const [body] = inner;
        if (body.kind !== quantifier) return quantified(quantifier, formula.variables, body);
        return quantified(quantifier, [...body.variables, ...formula.variables], body.body);
      }
      if (junctsOf(formula).length === 0 || isClause(formula)) return quantified(quantifier, [variable], formula);
      const join = formula.kind === 'and' ? conjoin : disjoin;
      const operands = junctsOf(formula);
      let next = 0;
      if (inner.length > 0) return join(operands.map((operand) => (mentions(operand) ? inner[next++] : operand)));
      const bound = quantified(quantifier, [variable], join(operands.filter(mentions)));
      return join(operands.map((operand) => (mentions(operand) ? bound : operand)));
    });
  };

  let [formula, outside] = [matrix, prefix.length];
  while (outside > 0 && steps < MOST_STEPS) {
    checkpoint?.();
    formula = moveIn(prefix[--outside], formula);
  }
  return underPrefix(prefix.slice(0, outside), formula);
}

/** The same for each quantifier of a formula in negation normal form. */
export function miniscoped(root: Formula): Formula {
  return fold<Formula, Formula>(root, subformulasOf, (formula, parts) => {
    if (!('body' in formula)) return formula.kind === 'atom' ? formula : withParts(formula, parts);
    return miniscope(
      formula.variables.map((variable) => ({ quantifier: formula.kind, variable })),
      parts[0],
    );
  });
}

function isClause(formula: Formula): boolean {
  return formula.kind === 'or' && formula.operands.every(isLiteral);
}

import {
  type Checkpoint,
  freeVariables,
  type Literal,
  match,
  or,
  type Recursion,
  recurse,
  substitute,
  type Term,
  type Variable,
} from '@craigtab/syntax';
import {
  type Clause,
  ground,
  groundingConstant,
  identifyClauses,
  mapTableau,
  type Tableau,
  type TableauNode,
} from '@craigtab/tableau';
import type { Premise, Resolution } from './resolution.ts';

/**
 * Turns a closed tableau for preprocessed clauses into one for the original clauses. An instance of a resolvent of
 * `C ∨ A` and `D ∨ ¬A` becomes an instance of the first premise with one of the second below A.
 */
export function restore(
  root: Tableau,
  clauses: readonly Clause[],
  steps: ReadonlyMap<Clause, Resolution>,
  checkpoint?: Checkpoint,
): Tableau {
  // A derived unit is a lemma: its derivation is built once for each instance, and shared.
  const lemmas = new Map<Clause, Map<Literal, Tableau>>();

  function* expand(clause: Clause, children: readonly TableauNode[]): Recursion<Tableau> {
    const step = steps.get(clause);
    if (!step) return { clause, children };
    checkpoint?.();
    const lemma = children.length === 1 && !children[0].below ? children[0].literal : undefined;
    const known = lemma && lemmas.get(clause)?.get(lemma);
    if (known) return known;

    const bindings = new Map<Variable, Term>();
    for (const [at, literal] of step.literals.entries()) match(literal, children[at].literal, bindings);
    for (const free of freeVariables(or(step.premises.flatMap(({ literals }) => literals)))) {
      if (!bindings.has(free)) bindings.set(free, groundingConstant(free.sort));
    }
    const nodes = new Map(step.literals.map((literal, at) => [literal, children[at]]));
    const instance = ({ literals, pivot }: Premise, below?: Tableau): TableauNode[] =>
      literals.map((literal, at) =>
        at === pivot ? { literal: substitute(literal, bindings), below } : (nodes.get(literal) as TableauNode),
      );
    const [first, second] = step.premises;
    const [upper, lower] =
      first.literals.length === 1 && second.literals.length > 1 ? [second, first] : [first, second];
    const result = yield expand(upper.clause, instance(upper, yield expand(lower.clause, instance(lower))));
    if (lemma) lemmas.set(clause, (lemmas.get(clause) ?? new Map()).set(lemma, result));
    return result;
  }

  return mapTableau<Tableau, Tableau>(identifyClauses(ground(root), clauses), ({ clause }, children) =>
    typeof clause === 'object' ? recurse(expand(clause, children)) : { clause, children },
  );
}

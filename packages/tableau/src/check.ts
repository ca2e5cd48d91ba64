/** The trusted kernel. Whatever passes it proves that the clauses are unsatisfiable, with the sides as labelled. */
import { isLemma } from '@craigtab/arithmetic';
import { complement, type Literal, match, type Recursion, recurse, type Term, type Variable } from '@craigtab/syntax';
import { Branch } from './branch.ts';
import type { Clause, Side } from './clause.ts';
import { isCut, type SidedTableau, sharedParts, type TableauNode } from './tableau.ts';
import { TableauError } from './tableau-error.ts';

/** The literals that a sub-tableau needs on the branch above it, by side, each with a place that needs it. */
type Needs = Record<Side, Map<Literal, SidedTableau>>;

const SIDES = ['left', 'right'] as const;
const NO_BINDINGS = new Map<Variable, Term>();

/**
 * Throws a `TableauError` unless the tableau is closed and each of its clauses is a cut, a lemma or an instance of an
 * input clause of its side. A shared part is checked once, on its own; where it is used, only its needs are looked up.
 */
export function checkTableau(root: SidedTableau, clauses: readonly Clause[]): void {
  const inputs = new Set(clauses);
  const checked = new Map<SidedTableau, Needs>();
  const branch = new Branch();
  const need = (needs: Needs, literal: Literal, side: Side, place: SidedTableau): void => {
    if (!branch.has(literal, side)) needs[side].set(literal, place);
  };
  const inherit = (needs: Needs, known: Needs): void => {
    for (const side of SIDES) for (const [needed, place] of known[side]) need(needs, needed, side, place);
  };

  function* visit(tableau: SidedTableau, needs: Needs): Recursion<void> {
    if (!SIDES.includes(tableau.side) || !isJustified(tableau, inputs))
      throw new TableauError('foreign-clause', tableau);
    for (const { literal, below, target } of tableau.children) {
      if (!below) {
        if (!target) throw new TableauError('open', tableau, literal);
        need(needs, complement(literal), target, tableau);
        continue;
      }
      branch.enter(literal, tableau.side);
      const known = checked.get(below);
      if (known) inherit(needs, known);
      else yield visit(below, needs);
      branch.leave(literal, tableau.side);
    }
  }

  for (const part of sharedParts(root)) {
    const needs: Needs = { left: new Map(), right: new Map() };
    recurse(visit(part, needs));
    checked.set(part, needs);
  }
  for (const side of SIDES) {
    for (const [needed, place] of (checked.get(root) as Needs)[side]) {
      throw new TableauError('open', place, complement(needed));
    }
  }
}

function isJustified(tableau: SidedTableau, inputs: ReadonlySet<Clause>): boolean {
  const { clause, children, side } = tableau;
  if (clause === 'cut') return isCut(tableau);
  const isValid = inputs.has(clause) || (clause?.origin?.kind === 'lemma' && isLemma(clause.literals, clause.origin));
  return isValid && clause.side === side && isInstanceOf(clause, children);
}

export function isInstanceOf({ literals }: Clause, children: readonly TableauNode[]): boolean {
  if (literals.length !== children.length) return false;
  const bindings = literals.every(({ ground }) => ground) ? NO_BINDINGS : new Map<Variable, Term>();
  return literals.every((literal, at) => match(literal, children[at].literal, bindings));
}

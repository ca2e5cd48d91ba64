import type { Justification } from '@craigtab/arithmetic';
import {
  atomOf,
  type Formula,
  forall,
  freeVariables,
  type Literal,
  numberedVariable,
  or,
  substitute,
  type Variable,
} from '@craigtab/syntax';

/** `left` is the side of F and `right` that of ¬G. */
export type Side = 'left' | 'right';

type ArrayAxiom = 'read-stored' | 'read-other' | 'read-constant' | 'extensionality' | 'two-values';

/**
 * Where a clause comes from. The axioms of equality have these forms, with their literals in this order:
 *
 *     reflexivity     x = x
 *     symmetry        x ≠ y ∨ y = x
 *     transitivity    x ≠ y ∨ y ≠ z ∨ x = z
 *     substitutivity  x₁ ≠ y₁ ∨ … ∨ xₙ ≠ yₙ ∨ f(x₁,…,xₙ) = f(y₁,…,yₙ)
 *                     x₁ ≠ y₁ ∨ … ∨ xₙ ≠ yₙ ∨ ¬p(x₁,…,xₙ) ∨ p(y₁,…,yₙ)
 *
 * A predicate that occurs in one polarity only has no axiom, since no refutation needs one. For each sort of arrays there are
 * these too, which only a backend that declares the theory gets. Each side has a Skolem function d of its own.
 *
 *     read-stored     store(a,i,v)[i] = v
 *     read-other      i = j ∨ store(a,i,v)[j] = a[j]
 *     read-constant   const(v)[i] = v
 *     extensionality  a = b ∨ a[d(a,b)] ≠ b[d(a,b)]
 *     two-values      x = true ∨ x = false, where the indices or the elements are SMT-LIB's truth values
 */
export type ClauseOrigin =
  /** `triggers` are those of the statement. */
  | { readonly kind: 'formula'; readonly name: string; readonly triggers?: readonly string[] }
  /** One of the eight clause forms of a relativized formula; `position` numbers the subformula, across both sides. */
  | { readonly kind: 'relativized'; readonly name: string; readonly form: number; readonly position: number }
  | {
      readonly kind: 'equality';
      readonly axiom: 'reflexivity' | 'symmetry' | 'transitivity' | 'substitutivity' | ArrayAxiom;
    }
  /** Two distinct objects differ. */
  | { readonly kind: 'distinct' }
  /** No input clause, but one that is valid in arithmetic. It may have either side. */
  | ({ readonly kind: 'lemma' } & Justification);

/** An input clause: a disjunction of literals whose variables are universally quantified. */
export interface Clause {
  readonly literals: readonly Literal[];
  readonly side: Side;
  /** It comes from the negated conjecture, so a goal-directed search does well to start with it. */
  readonly goal: boolean;
  readonly origin: ClauseOrigin;
}

/** What a clause says: the disjunction of its literals, for all values of its variables. */
export function sentenceOf({ literals }: Pick<Clause, 'literals'>): Formula {
  return forall(freeVariables(or(literals)), or(literals));
}

/** Whether no clause has a variable, apart from the axioms of equality. */
export function areGround(clauses: readonly Clause[]): boolean {
  return clauses.every(({ origin, literals }) => origin.kind === 'equality' || literals.every(({ ground }) => ground));
}

/** The literals with their variables renamed to `X0`, `X1`, … by first occurrence, so that variants become equal. */
export function renumbered(literals: readonly Literal[]): readonly Literal[] {
  if (literals.every((literal) => literal.ground)) return literals;
  const renaming = new Map<Variable, Variable>();
  let changes = false;
  for (const literal of literals) {
    for (const old of freeVariables(atomOf(literal))) {
      if (renaming.has(old)) continue;
      const numbered = numberedVariable(renaming.size, old.sort);
      renaming.set(old, numbered);
      changes ||= numbered !== old;
    }
  }
  return changes ? literals.map((literal) => substitute(literal, renaming)) : literals;
}

/** The other side. */
export function opposite(side: Side): Side {
  return side === 'left' ? 'right' : 'left';
}

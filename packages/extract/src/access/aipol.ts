/**
 * Access interpolant extraction (the paper's `def-aipol`) from a positive hyper tableau for the eight clause forms.
 * A left clause gives the disjunction of what is below it, and a right clause the conjunction. Only a clause
 * ¬D ∨ ¬R ∨ D₁ whose R comes from the other side adds something:
 *
 *     left clause    ∀v̄ (¬R ∨ aipol(D₁))
 *     right clause   ∃v̄ (R ∧ aipol(D₁))
 *
 * where v̄ stand for those arguments of R that the clause's own side has not met, in its formulas or on the branch.
 */
import {
  type Atom,
  atom,
  atomOf,
  type Checkpoint,
  type Compound,
  connective,
  FALSE,
  type Formula,
  type Recursion,
  recurse,
  relativized,
  type Term,
  TRUE,
  type Variable,
  variable,
} from '@craigtab/syntax';
import { Branch, type Clause, type Side, type SidedTableau } from '@craigtab/tableau';
import { variableNames } from '../craig/variable-names.ts';
import type { ClausalProblem, CraigOptions, Extraction } from '../extraction.ts';
import { requirePositiveHyper } from '../require-positive-hyper.ts';

/** The access interpolant of a checked ground positive hyper tableau. */
export function extractAccess(
  tableau: SidedTableau,
  { clauses }: ClausalProblem,
  { checkpoint }: CraigOptions,
): Extraction {
  requirePositiveHyper(tableau);
  const values = new Map<SidedTableau, Formula>();
  const formula = aipol(tableau, clauses, { checkpoint, values });
  return { formula, lifted: [], values: { below: (part) => values.get(part) } };
}

/**
 * The access interpolant of a closed positive hyper tableau, not simplified. `clauses` are those of both sides.
 * `values` receives the value of each sub-tableau, in which the variables that are bound further up are free.
 */
export function aipol(
  root: SidedTableau,
  clauses: readonly Clause[],
  { checkpoint, values }: { checkpoint?: Checkpoint; values?: Map<SidedTableau, Formula> } = {},
): Formula {
  const branch = new Branch();
  const met = { left: constantsOf(clauses, 'left'), right: constantsOf(clauses, 'right') };
  // Naming the terms on the way down spares a substitution under each quantifier.
  const names = new Map<Term, Variable | undefined>();
  const nameAt = variableNames([...met.left, ...met.right].map((constant) => (constant as Compound).symbol));
  let boundCount = 0;

  function* visit(tableau: SidedTableau): Recursion<Formula> {
    checkpoint?.();
    const value = yield* extract(tableau);
    values?.set(tableau, value);
    return value;
  }

  function* extract(tableau: SidedTableau): Recursion<Formula> {
    const { clause, side, children } = tableau;
    const isAccess = clause !== 'cut' && clause.origin.kind === 'relativized' && clause.origin.form === 6;
    if (!isAccess || branch.has(atomOf(children[1].literal), side)) return yield* junction(tableau);

    const { symbol, args } = atomOf(children[1].literal);
    const unknown = [...new Set(args)].filter((term) => !met[side].has(term));
    const outer = unknown.map((term) => names.get(term));
    const variables = unknown.map(({ sort }) => variable(nameAt(boundCount++), sort));
    for (const [at, term] of unknown.entries()) names.set(term, variables[at]);
    const named = args.map((term) => names.get(term) ?? term);
    const body = yield* junction(tableau);
    for (const [at, term] of unknown.entries()) names.set(term, outer[at]);
    boundCount -= unknown.length;
    return relativized({
      kind: side === 'left' ? 'forall' : 'exists',
      variables,
      relativizer: atom(symbol, named),
      body,
    });
  }

  function* junction({ side, children }: SidedTableau): Recursion<Formula> {
    const parts: Formula[] = [];
    for (const { literal, below } of children) {
      if (!below) continue;
      const newlyMet = (literal as Atom).args.filter((term) => !met[side].has(term));
      for (const term of newlyMet) met[side].add(term);
      branch.enter(literal, side);
      parts.push(yield visit(below));
      branch.leave(literal, side);
      for (const term of newlyMet) met[side].delete(term);
    }
    const telling = parts.filter((part) => part !== (side === 'left' ? FALSE : TRUE));
    return connective(side === 'left' ? 'or' : 'and', telling);
  }

  return recurse(visit(root));
}

function constantsOf(clauses: readonly Clause[], side: Side): Set<Term> {
  const literals = clauses.flatMap((clause) => (clause.side === side ? clause.literals : []));
  const args = literals.flatMap((literal) => atomOf(literal).args);
  return new Set(args.filter((arg) => arg.kind === 'compound' && arg.symbol.origin !== 'skolem'));
}

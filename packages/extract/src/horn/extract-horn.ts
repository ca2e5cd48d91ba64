/**
 * If F is Horn, then F ⊨ G has a Horn interpolant, whatever G is. It comes from
 * a positive hyper tableau whose left clauses are Horn (the paper's `thm-ipol-horn`).
 *
 * Distributing ∨ over ∧ in `ipol` gives a clause for each atom that the right side takes from the left, and one for
 * each branch that the left side closes. Its premises are all atoms that the left side took from the right further up.
 * Here each clause keeps only the premises that its conclusion was derived from, so it subsumes the paper's.
 */
import {
  type Atom,
  and,
  atomOf,
  type Checkpoint,
  type Formula,
  not,
  or,
  type Recursion,
  recurse,
} from '@craigtab/syntax';
import type { SidedTableau } from '@craigtab/tableau';
import { liftedFrom } from '../craig/extract-craig.ts';
import type { ClausalProblem, CraigOptions, Extraction } from '../extraction.ts';
import { requirePositiveHyper } from '../require-positive-hyper.ts';

/** The Horn interpolant of a checked ground positive hyper tableau. Lifting keeps the form of the clauses. */
export function extractHorn(tableau: SidedTableau, problem: ClausalProblem, options: CraigOptions): Extraction {
  requirePositiveHyper(tableau);
  return liftedFrom(and([...hornClauses(tableau, options.checkpoint)]), problem, options);
}

/** What a left atom was derived from: atoms of the right side, directly and through other left atoms. */
interface Support {
  atoms: readonly Atom[];
  through: readonly Support[];
}

const NOTHING: Support = { atoms: [], through: [] };

/** Clauses that the left side entails and that contradict the right side. */
function hornClauses(root: SidedTableau, checkpoint?: Checkpoint): Set<Formula> {
  const clauses = new Set<Formula>();
  const supports = new Map<Atom, Support>();

  function* visit({ side, children }: SidedTableau): Recursion<void> {
    checkpoint?.();
    const used = children.filter(({ below }) => !below).map(({ literal }) => atomOf(literal));
    let support: Support | undefined;
    if (side === 'left') {
      const atoms = used.filter((atom) => !supports.has(atom));
      const through = [...new Set(used.map((atom) => supports.get(atom) ?? NOTHING))].filter(
        (each) => each !== NOTHING,
      );
      support = atoms.length === 0 && through.length < 2 ? (through[0] ?? NOTHING) : { atoms, through };
      if (used.length === children.length) clauses.add(or(premisesOf(support).map(not)));
    } else {
      for (const conclusion of used) {
        const derived = supports.get(conclusion);
        if (derived) clauses.add(or([...premisesOf(derived).map(not), conclusion]));
      }
    }
    for (const { literal, below } of children) {
      if (!below) continue;
      const added = supports.has(atomOf(literal)) ? undefined : support;
      if (added) supports.set(atomOf(literal), added);
      yield visit(below);
      if (added) supports.delete(atomOf(literal));
    }
  }

  recurse(visit(root));
  return clauses;
}

/** Gathers the atoms only when a clause needs them: a set for each step would be quadratic on a long branch. */
function premisesOf(support: Support): readonly Atom[] {
  if (support.through.length === 0) return support.atoms;
  const reached = new Set([support]);
  for (const { through } of reached) for (const next of through) reached.add(next);
  support.atoms = [...new Set([...reached].reverse().flatMap(({ atoms }) => atoms))];
  support.through = [];
  return support.atoms;
}

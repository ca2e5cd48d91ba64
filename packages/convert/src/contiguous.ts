/**
 * A tableau is contiguous for a pair of literals if, wherever both are on a branch, one is the parent of the other
 * (the paper's `def-contiguous` and `proc-contig`). The pairs are those of a relativized ∃v̄ (R ∧ A): the clauses
 * ¬D ∨ Rσ and ¬D ∨ D₁σ, of forms 7 and 8, with the same ¬D.
 *
 * Nodes are paired by their clauses and not by their literals, since another clause may derive the same atom. Only a
 * pair whose two literals have a Skolem term of σ matters.
 */
import { atomOf, type Literal, type Recursion, recurse } from '@craigtab/syntax';
import type { SidedTableau } from '@craigtab/tableau';
import { mapTableau } from '@craigtab/tableau';
import { type ConversionOptions, growthMeter } from './growth.ts';
import { prune } from './prune.ts';

/** Whether the two halves of each pair follow each other directly. */
export function isContiguous(tableau: SidedTableau, options: ConversionOptions = {}): boolean {
  return distantHalves(tableau, growthMeter('contiguous', tableau, options)).size === 0;
}

/** Moves the lower half of each pair up to the upper one. The result is eager and regular, and stays leaf-only. */
export function contiguous(tableau: SidedTableau, options: ConversionOptions = {}): SidedTableau {
  const simplified = (input: SidedTableau): SidedTableau =>
    prune(input, true, growthMeter('contiguous', input, options));
  const tree = simplified(tableau);
  const joined = withHalvesJoined(tree, options);
  return joined === tree ? tree : simplified(joined);
}

/** Steps 1 to 4 of the procedure, for all pairs of a tree without shared parts. The lower halves are then repetitions. */
export function withHalvesJoined(tree: SidedTableau, options: ConversionOptions): SidedTableau {
  const lowerHalves = distantHalves(tree, growthMeter('contiguous', tree, options));
  if (lowerHalves.size === 0) return tree;
  return mapTableau<SidedTableau, SidedTableau>(tree, (original, children) => {
    const upper = { ...original, children };
    const lower = lowerHalves.get(original);
    if (!lower) return upper;
    const [leaf, { literal, below }] = upper.children;
    const copy = { ...lower, children: [leaf, { literal: lower.children[1].literal, below }] };
    return { ...upper, children: [leaf, { literal, below: copy }] };
  });
}

/** For each upper half, a lower half that does not follow it directly. */
function distantHalves(root: SidedTableau, grow: (nodes: number) => void): Map<SidedTableau, SidedTableau> {
  const found = new Map<SidedTableau, SidedTableau>();
  const upperHalves = new Map<Literal, SidedTableau>();

  function* visit(tableau: SidedTableau, parent?: SidedTableau): Recursion<void> {
    grow(tableau.children.length);
    const key = isHalf(tableau) ? tableau.children[0].literal : undefined;
    const upper = key && upperHalves.get(key);
    if (upper && upper !== parent && upper.clause !== tableau.clause) found.set(upper, tableau);
    if (key && !upper) upperHalves.set(key, tableau);
    for (const { below } of tableau.children) if (below) yield visit(below, tableau);
    if (key && !upper) upperHalves.delete(key);
  }

  recurse(visit(root));
  return found;
}

function isHalf({ clause, children }: SidedTableau): boolean {
  if (clause === 'cut' || clause.origin.kind !== 'relativized' || clause.origin.form < 7) return false;
  if (children[0].below || !children[1].below) return false;
  return atomOf(clause.literals[1]).args.some((arg) => arg.kind === 'compound' && arg.symbol.origin === 'skolem');
}

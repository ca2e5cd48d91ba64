/** Interpolation for more than two formulas that are contradictory together. */
import {
  entailmentOf,
  type Formula,
  freeVariables,
  InputError,
  type Partition,
  parseFormula,
  type Statement,
} from '@craigtab/syntax';
import { shareTime } from '../share-time.ts';
import { interpolatePartitions } from './interpolate-partitions.ts';
import { Reasoner } from './reasoner.ts';
import { nodesOf } from './tree-shape.ts';
import type { TreeOptions, TreeResult } from './tree-task.ts';

/** A sentence, its text, or statements of which none is a conjecture. */
export type Part = string | Formula | readonly Statement[];

/** A node of a tree of parts. */
export interface PartTree {
  readonly part: Part;
  readonly children?: readonly PartTree[];
}

/**
 * An interpolant for each node but the root, in post-order. A node's part and its children's interpolants entail its
 * own, and at the root they are contradictory. Each has only the symbols that its subtree shares with the rest.
 */
export async function treeInterpolants(tree: PartTree, given: TreeOptions = {}): Promise<TreeResult> {
  const partitions = partitionsOf(tree, given);
  const statements = [...partitions.flatMap((partition) => partition.statements), ...(given.background ?? [])];
  const background = [...(given.background ?? []), ...entailmentOf({ name: '', statements }, []).background];
  const options = { ...given, background };
  if (partitions.length < 2) throw new InputError('Expected two or more parts.');
  const reasoner = new Reasoner();
  if (partitions.length === 2) return interpolatePartitions(partitions, options, { reasoner });
  const time = shareTime(options);
  const refutation = await reasoner.refute(
    [...partitions.flatMap((partition) => partition.statements), ...background],
    time.options(),
  );
  return refutation.status === 'proved'
    ? interpolatePartitions(partitions, time.options(), { reasoner, refutation })
    : refutation;
}

/** For F₁, …, Fₙ the interpolants I₁, …, Iₙ₋₁: F₁ ⊨ I₁, each Iₖ ∧ Fₖ₊₁ ⊨ Iₖ₊₁, and Iₙ₋₁ contradicts Fₙ. */
export function sequenceInterpolants(parts: readonly Part[], options: TreeOptions = {}): Promise<TreeResult> {
  const [first = [], ...later] = parts;
  return treeInterpolants(
    later.reduce<PartTree>((child, part) => ({ part, children: [child] }), { part: first }),
    options,
  );
}

/**
 * For F₁, …, Fₙ the consequences H₁, …, Hₙ, which are contradictory together (Craig's lemma 2; the paper's section
 * 8.6). A predicate is in Hₖ only in a polarity that it has in Fₖ, and whose opposite it has in another part.
 */
export function symmetricInterpolants(parts: readonly Part[], options: TreeOptions = {}): Promise<TreeResult> {
  return treeInterpolants({ part: [], children: parts.map((part) => ({ part })) }, options);
}

function partitionsOf(root: PartTree, { onWarning }: TreeOptions): Partition[] {
  return nodesOf(root).map(({ part: given, children }, at) => {
    const name = `part_${at + 1}`;
    const part = typeof given === 'string' ? parseFormula(given, { file: name, onWarning }) : given;
    const statements: readonly Statement[] =
      'kind' in part ? [{ name, role: 'axiom', formula: part }] : part.map((each) => ({ ...each }));
    for (const { role, formula, location } of statements) {
      if (role === 'conjecture')
        throw new InputError('The parts are all asserted, so negate the conjecture.', location);
      if (freeVariables(formula).length > 0)
        throw new InputError(`Expected ${name} to have no free variable.`, location);
    }
    return { statements, children };
  });
}

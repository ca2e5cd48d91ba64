/**
 * Each node v of a tree but the root gets a formula I(v) in the vocabulary that its subtree shares with the rest, such that
 *
 *     F(v) ∧ I(c₁) ∧ … ∧ I(cₙ) ⊨ I(v)      for the children c₁, …, cₙ of v, where I(root) is false.
 */
import { FALSE, LimitError, type Partition, type Statement, TRUE } from '@craigtab/syntax';
import { subtableaux } from '@craigtab/tableau';
import { shareTime } from '../share-time.ts';
import { linkByLink } from './link-by-link.ts';
import type { Reasoner, Refutation } from './reasoner.ts';
import { sharingIn } from './tree-shape.ts';
import { sidesOf, type TreeOptions, type TreeResult, type TreeTask } from './tree-task.ts';

/** Unless the user gives an effort, it is 1 for a proof of this many clauses, and less for a shorter one. */
const CLAUSES_FOR_FULL_EFFORT = 10_000;
const LEAST_EFFORT = 0.02;

interface Given {
  readonly reasoner: Reasoner;
  readonly refutation?: Refutation;
  readonly anyPolarity?: boolean;
}

/** The interpolants of all partitions but the last, which is the root. */
export async function interpolatePartitions(
  given: readonly Partition[],
  options: TreeOptions,
  { reasoner, refutation, anyPolarity = false }: Given,
): Promise<TreeResult> {
  const needed = (statements: readonly Statement[] = []): readonly Statement[] =>
    refutation ? statements.flatMap((each) => refutation.core.get(each) ?? []) : statements;
  const partitions = given.map(({ statements, children }) => ({ statements: needed(statements), children }));
  const task: TreeTask = {
    partitions,
    background: needed(options.background),
    anyPolarity,
    reasoner,
    time: shareTime(options),
  };
  // The refutation itself shows that one side is contradictory.
  const idle =
    refutation && partitions.length === 2 ? partitions.findIndex(({ statements }) => statements.length === 0) : -1;
  if (idle >= 0) return { status: 'proved', interpolants: [idle === 0 ? TRUE : FALSE] };
  const tableau = refutation?.tableau;
  if (!tableau) return linkByLink(task, refutation !== undefined);
  if (partitions.length === 2) {
    const effort = options.effort ?? Math.min(1, LEAST_EFFORT + subtableaux(tableau).length / CLAUSES_FOR_FULL_EFFORT);
    const result = await reasoner.interpolate(
      sidesOf(task, partitions[0].statements, partitions[1].statements),
      // A model checker converges more often with weak sums.
      { ...options, effort, farkas: options.farkas ?? options.prefer ?? 'weak' },
      tableau,
    );
    // The proof may have used an axiom about a symbol that only other assertions have.
    if (result.status === 'gave-up') return linkByLink(task, true);
    return result.status === 'proved' ? { status: 'proved', interpolants: [result.interpolant] } : result;
  }
  const { fromOneProof } = await import('./from-one-proof.ts');
  try {
    return (
      (await fromOneProof(task, tableau, sharingIn(partitions, task.background, anyPolarity))) ??
      (await linkByLink(task, true))
    );
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return {
      status: error.limit === 'time' ? 'timeout' : 'gave-up',
      reason: error.message,
      statistics: { seconds: {}, inferences: 0 },
    };
  }
}

/**
 * Tree interpolants by iterated interpolation. Interpolants that are lifted one by one from a single proof need not fit
 * together. So each link gets a search of its own, whose left side is the node's part with its children's interpolants.
 * The right side is what is left of the tree, with its interpolant in place of each subtree that is done.
 */
import { type Formula, type Statement, TRUE } from '@craigtab/syntax';
import { sidesOf, stated, type TreeResult, type TreeTask } from './tree-task.ts';

export async function linkByLink(task: TreeTask, isRefuted: boolean): Promise<TreeResult> {
  const { partitions, reasoner, time } = task;
  const interpolants: Formula[] = [];
  /** The interpolants of the finished subtrees whose parent is still to come. */
  const waiting = new Map<number, Statement>();
  let proved = isRefuted;
  for (const [at, { statements, children }] of partitions.slice(0, -1).entries()) {
    const left = [...children.flatMap((child) => waiting.get(child) ?? []), ...statements];
    for (const child of children) waiting.delete(child);
    if (left.length === 0 && proved && at < partitions.length - 2) {
      interpolants.push(TRUE);
      continue;
    }
    const right = [...waiting.values(), ...partitions.slice(at + 1).flatMap((later) => later.statements)];
    const result = await reasoner.interpolate(sidesOf(task, left, right), { ...time.options(), kind: 'craig' });
    if (result.status === 'disproved' && proved)
      throw new Error(`The parts are satisfiable at link ${at + 1}, after a refutation.`);
    if (result.status !== 'proved') return result;
    proved = true;
    interpolants.push(result.interpolant);
    if (result.interpolant !== TRUE) waiting.set(at, stated(result.interpolant, at));
  }
  return { status: 'proved', interpolants };
}

/** Tree interpolants for a ground problem: drafts from its one proof, a checked tableau for each link, and then smaller ones. */
import { boundMerger } from '@craigtab/bounds';
import { FALSE, type Formula, not, type Statement, TRUE } from '@craigtab/syntax';
import type { Clause, SidedTableau } from '@craigtab/tableau';
import { draftInterpolants } from './draft-interpolants.ts';
import { sidesOf, stated, type TreeResult, type TreeTask } from './tree-task.ts';

/** Making the interpolants smaller may take this share of the time that finding them did, and a moment more. */
const IMPROVING = { share: 0.3, milliseconds: 100 };

/** Nothing if the proof does not serve, as when it has an atom that mixes the sides of some cut. */
export async function fromOneProof(
  task: TreeTask,
  tableau: SidedTableau,
  isShared: (formula: Formula, node: number) => boolean,
): Promise<TreeResult | undefined> {
  const { partitions, background, reasoner, time } = task;
  const started = Date.now();
  const nodes = new Map(partitions.flatMap(({ statements }, node) => statements.map(({ name }) => [name, node])));
  const nodeOf = ({ origin }: Clause): number =>
    ('name' in origin ? nodes.get(origin.name) : undefined) ?? partitions.length - 1;
  const drafts = draftInterpolants(tableau, partitions, nodeOf, time.checkpoint);
  const merged = boundMerger();
  const labels = [
    ...drafts.map((draft) => {
      time.checkpoint();
      return merged(draft);
    }),
    FALSE,
  ];
  if (!labels.every(isShared)) return undefined;
  const premisesOf = (node: number, but?: number): Statement[] => {
    const { statements, children } = partitions[node];
    return [...children.flatMap((child) => (child === but ? [] : [stated(labels[child], child)])), ...statements];
  };
  const denial = (node: number): Statement => stated(not(labels[node]), node);

  for (const node of labels.keys()) {
    const left = premisesOf(node);
    if (labels[node] === TRUE || left.some(({ formula }) => formula === FALSE)) continue;
    const result = await reasoner.prove({ left, right: [denial(node)], background }, time.options());
    if (result.status === 'timeout') return result;
    if (result.status !== 'proved') return undefined;
  }

  // A label may be anything between its own link and that of its parent, which is a problem with two sides.
  const { effort = 1, timeout } = time.options();
  const end =
    Date.now() + Math.min(effort * (IMPROVING.share * (Date.now() - started) + IMPROVING.milliseconds), 1000 * timeout);
  for (const [parent, { children }] of partitions.entries()) {
    for (const node of children) {
      if (labels[node].size < 2 || Date.now() >= end) continue;
      const sides = sidesOf(task, premisesOf(node), [...premisesOf(parent, node), denial(parent)]);
      const result = await reasoner.interpolate(sides, {
        ...time.options(),
        effort: effort / 10,
        timeout: Math.max(0, end - Date.now()) / 1000,
      });
      if (
        result.status === 'proved' &&
        result.interpolant.ground &&
        result.interpolant.size < labels[node].size &&
        isShared(result.interpolant, node)
      )
        labels[node] = result.interpolant;
    }
  }
  return { status: 'proved', interpolants: labels.slice(0, -1) };
}

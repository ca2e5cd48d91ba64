/**
 * The interpolants of a whole tree from one ground tableau: `ipol` for each cut of the tree, under one labelling. Each atom
 * has a *home*, the lowest node whose subtree has all its uses or all those of one of its symbols. For the cut above a node,
 * an atom is on the left if its home is in that subtree. So the choices agree from one cut to the next (McMillan).
 *
 * These are drafts: each link is proved afterwards. One with a mixed atom has a symbol that is not shared.
 */
import { type Constraint, constraintOf, Spelling, weightedSum } from '@craigtab/arithmetic';
import { Q, type Rational } from '@craigtab/rational';
import {
  type Atom,
  atomOf,
  type Checkpoint,
  complement,
  connective,
  type Expression,
  FALSE,
  type Formula,
  type Functor,
  fold,
  type Partition,
  partsOf,
  symbolsOf,
  TRUE,
} from '@craigtab/syntax';
import { type Clause, type SidedTableau, subtableaux } from '@craigtab/tableau';
import { firstDescendants } from './tree-shape.ts';

interface Labelled {
  readonly tableau: SidedTableau;
  /** The node of its input clause. A valid clause has the lowest home of its atoms. */
  readonly node: number;
  readonly homes: readonly number[];
  /** For each child, the position of what is below it, or -1. */
  readonly below: readonly number[];
  /** The first and the last node of all that it has, with what is below. */
  readonly span: readonly [number, number];
}

/** `nodeOf` gives the node of an input clause. */
export function draftInterpolants(
  root: SidedTableau,
  partitions: readonly Partition[],
  nodeOf: (clause: Clause) => number,
  checkpoint: Checkpoint,
): Formula[] {
  const firsts = firstDescendants(partitions);
  const parts = labelled(root, firsts, nodeOf);
  const spelling = new Spelling();
  return firsts.slice(0, -1).map((first, last) => {
    checkpoint();
    const isLeft = (node: number): boolean => first <= node && node <= last;
    const values: Formula[] = [];
    for (const part of parts) {
      const [from, to] = part.span;
      values.push(
        to < first || from > last ? TRUE : isLeft(from) && isLeft(to) ? FALSE : valueAt(part, isLeft, values, spelling),
      );
    }
    return values[values.length - 1];
  });
}

function valueAt(
  { tableau, node, homes, below }: Labelled,
  isLeft: (node: number) => boolean,
  values: readonly Formula[],
  spelling: Spelling,
): Formula {
  const { clause, children } = tableau;
  const origin = clause === 'cut' ? undefined : clause.origin;
  const [left, right] = [true, false].map((wanted) => [...homes.keys()].filter((at) => isLeft(homes[at]) === wanted));
  const inner = (places: readonly number[]): Formula[] => places.flatMap((at) => values[below[at]] ?? []);
  if (origin?.kind === 'lemma' && origin.rule === 'farkas') {
    const premises = left.map((at) => constraintOf(complement(children[at].literal)) as Constraint);
    const sum = weightedSum(
      premises,
      left.map((at) => Q.parse(origin.weights[at]) as Rational),
    );
    const relation = premises.some((each) => each.relation === '<') ? '<' : '<=';
    const shared =
      sum.terms.size > 0
        ? spelling.atom({ ...sum, relation })
        : Q.sign(sum.constant) < Number(relation === '<=')
          ? TRUE
          : FALSE;
    return joined('or', [...inner(left), joined('and', [shared, ...inner(right)])]);
  }
  if (!isLeft(node)) return joined('and', inner(right));
  return joined('or', [...inner(left), ...right.map((at) => joined('and', [children[at].literal, ...inner([at])]))]);
}

function joined(kind: 'and' | 'or', operands: readonly Formula[]): Formula {
  const [neutral, decisive] = kind === 'and' ? [TRUE, FALSE] : [FALSE, TRUE];
  return operands.includes(decisive)
    ? decisive
    : connective(
        kind,
        [...new Set(operands)].filter((operand) => operand !== neutral),
      );
}

function labelled(root: SidedTableau, firsts: readonly number[], nodeOf: (clause: Clause) => number): Labelled[] {
  const parts = subtableaux(root);
  const inputOf = ({ clause }: SidedTableau): number | undefined =>
    clause !== 'cut' && 'name' in clause.origin ? nodeOf(clause) : undefined;
  const lowest = new Map<Atom | Functor, number>();
  const use = (item: Atom | Functor, node: number): void => {
    const other = lowest.get(item) ?? node;
    let above = Math.max(node, other);
    while (firsts[above] > Math.min(node, other)) above++;
    lowest.set(item, above);
  };
  const atoms = firsts.map(() => new Set<Atom>());
  for (const part of parts) for (const { literal } of part.children) atoms[inputOf(part) ?? -1]?.add(atomOf(literal));
  for (const [node, own] of atoms.entries()) {
    for (const item of [...own, ...symbolsOf(own)])
      if ('kind' in item || !(item.interpreted || item.origin === 'distinct')) use(item, node);
  }
  const top = firsts.length - 1;
  const memo = new Map<Expression, number>();
  const homeOf = (part: Expression, inner: number[]): number =>
    inner.reduce(
      (a, b) => Math.min(a, b),
      Math.min(lowest.get(part as Atom) ?? top, ('symbol' in part ? lowest.get(part.symbol) : undefined) ?? top),
    );

  const positions = new Map(parts.map((part, at) => [part, at]));
  const all: Labelled[] = [];
  for (const tableau of parts) {
    const homes = tableau.children.map(({ literal }) => fold(atomOf(literal), partsOf, homeOf, memo));
    const below = tableau.children.map((child) => (child.below ? (positions.get(child.below) as number) : -1));
    const node = inputOf(tableau) ?? homes.reduce((a, b) => Math.min(a, b), top);
    const ends = [node, ...homes, ...below.flatMap((at) => all[at]?.span ?? [])];
    all.push({
      tableau,
      node,
      homes,
      below,
      span: [ends.reduce((a, b) => Math.min(a, b)), ends.reduce((a, b) => Math.max(a, b))],
    });
  }
  return all;
}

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
  readonly from: number;
  readonly to: number;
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
    const values = new Array<Formula>(parts.length);
    for (let at = 0; at < parts.length; at++) {
      const { from, to } = parts[at];
      if (to < first || from > last) values[at] = TRUE;
      else values[at] = first <= from && to <= last ? FALSE : valueAt(parts[at], first, last, values, spelling);
    }
    return values[values.length - 1];
  });
}

/** For the cut whose left side is the nodes from `first` to `last`. */
function valueAt(part: Labelled, first: number, last: number, values: readonly Formula[], spelling: Spelling): Formula {
  const { tableau, node, homes, below } = part;
  const { clause, children } = tableau;
  const origin = clause === 'cut' ? undefined : clause.origin;
  const weights = origin?.kind === 'lemma' && origin.rule === 'farkas' ? origin.weights : undefined;
  const isDisjunction = !weights && first <= node && node <= last;
  const left: number[] = [];
  const alternatives: Formula[] = [];
  const conditions: Formula[] = [];
  for (let at = 0; at < homes.length; at++) {
    const inner = below[at] < 0 ? undefined : values[below[at]];
    if (first <= homes[at] && homes[at] <= last) {
      left.push(at);
      if (inner && (isDisjunction || weights)) alternatives.push(inner);
    } else if (isDisjunction) alternatives.push(joined('and', [children[at].literal, inner ?? TRUE]));
    else if (inner) conditions.push(inner);
  }
  if (isDisjunction) return joined('or', alternatives);
  if (!weights) return joined('and', conditions);
  const premises = left.map((at) => constraintOf(complement(children[at].literal)) as Constraint);
  const sum = weightedSum(
    premises,
    left.map((at) => Q.parse(weights[at]) as Rational),
  );
  const relation = premises.some((each) => each.relation === '<') ? '<' : '<=';
  if (sum.terms.size > 0) conditions.unshift(spelling.atom({ ...sum, relation }));
  else if (Q.sign(sum.constant) >= Number(relation === '<=')) conditions.push(FALSE);
  return joined('or', [...alternatives, joined('and', conditions)]);
}

/** An operand that the last one has already is left out, which keeps the long chains of a proof from repeating themselves. */
function joined(kind: 'and' | 'or', operands: readonly Formula[]): Formula {
  if (operands.length === 1) return operands[0];
  const neutral = kind === 'and' ? TRUE : FALSE;
  const kept: Formula[] = [];
  for (const operand of operands) {
    if (operand === (kind === 'and' ? FALSE : TRUE)) return operand;
    if (operand !== neutral && !kept.includes(operand)) kept.push(operand);
  }
  const inner = kept.at(-1);
  return connective(kind, inner?.kind === kind ? kept.filter((operand) => !inner.operands.includes(operand)) : kept);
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
  for (const part of parts) {
    const node = inputOf(part);
    if (node !== undefined) for (const { literal } of part.children) atoms[node].add(atomOf(literal));
  }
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
    let from = node;
    let to = node;
    for (let at = 0; at < homes.length; at++) {
      const inner = below[at] < 0 ? undefined : all[below[at]];
      from = Math.min(from, homes[at], inner?.from ?? from);
      to = Math.max(to, homes[at], inner?.to ?? to);
    }
    all.push({ tableau, node, homes, below, from, to });
  }
  return all;
}

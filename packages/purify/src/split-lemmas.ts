/**
 * Gives each lemma of arithmetic a side. A Farkas lemma with premises from both is split (McMillan): a left lemma derives
 * the weighted sum S of the left premises, and a right one below it refutes S. What only the left side has cancels in S.
 *
 *     left:  x ≤ a,  a + 1 ≤ y        right:  y ≤ b,  b ≤ x        S:  x + 1 ≤ y
 *
 * That is the `strong` way. The `strongest` has one sum for each group of premises that local terms tie together (Blicha
 * and others). The `weak` and the `weakest` are the same with the sides exchanged.
 */
import { type Constraint, constraintOf, farkas, Spelling, scaleOf, weightedSum } from '@craigtab/arithmetic';
import { BOTH, hasOwnSymbols, type Owners, ownersIn, SIDE_BITS } from '@craigtab/prover-kit';
import { Q, type Rational } from '@craigtab/rational';
import { type Atom, atomOf, complement, type Literal, or, type Term } from '@craigtab/syntax';
import {
  type Clause,
  mapTableau,
  opposite,
  type Side,
  subtableaux,
  type Tableau,
  type TableauNode,
} from '@craigtab/tableau';

/** Whether some clause of the tableau has an atom that neither side can express, or that its own side cannot. */
export function hasMixedAtom(tableau: Tableau, clauses: readonly Clause[]): boolean {
  const owners = ownersIn(clauses);
  return subtableaux(tableau).some(({ clause, children }) => {
    const able = typeof clause === 'object' && hasOwnSymbols(clause) ? SIDE_BITS[clause.side] : BOTH;
    return children.some(({ literal }) => (owners(literal) & able) === 0);
  });
}

interface Strength {
  readonly prefer?: 'strong' | 'weak';
  readonly farkas?: 'strongest' | 'strong' | 'weak' | 'weakest';
}

interface Premise {
  /** It has the premise's complement. */
  readonly node: TableauNode;
  readonly weight: Rational;
}

/** The tableau with a side for each lemma and each axiom of equality, and with all other sides left to `assignSides`. */
export function splitLemmas(
  root: Tableau,
  clauses: readonly Clause[],
  { prefer, farkas: way = prefer ?? 'strong' }: Strength = {},
): Tableau {
  const [owners, axioms] = [ownersIn(clauses), clauses.filter((clause) => !hasOwnSymbols(clause))];
  const homeOf = homes(root, owners, prefer === 'weak' ? 'left' : 'right');
  const [left, right] = (['left', 'right'] as const).map(
    (side) => new Set(axioms.flatMap((each) => (each.side === side ? [each.literals] : []))),
  );
  const [copies, spelling] = [{ left, right }, new Spelling()];
  return mapTableau<Tableau, Tableau>(root, ({ clause }, nodes) => {
    const children = nodes.map(({ literal, below }) => ({ literal, below }));
    if (typeof clause !== 'object' || hasOwnSymbols(clause)) return { clause, children };
    const sides = children.map(({ literal }) => homeOf(atomOf(literal)));
    if (clause.origin.kind === 'lemma' && clause.origin.rule === 'farkas' && new Set(sides).size > 1) {
      const { weights } = clause.origin;
      const first = way.startsWith('strong') ? 'left' : 'right';
      const [own, others] = [first, opposite(first)].map((side) =>
        children.flatMap((node, at) =>
          sides[at] === side ? [{ node, weight: Q.parse(weights[at]) as Rational }] : [],
        ),
      );
      return split(way.endsWith('est') ? tiedGroups(own, owners) : [own], others, first, spelling);
    }
    const pure = owners(or(children.map(({ literal }) => literal)));
    const side =
      pure === BOTH || pure === 0
        ? sides.includes('left')
          ? 'left'
          : 'right'
        : pure === SIDE_BITS.left
          ? 'left'
          : 'right';
    const hasCopy = clause.origin.kind === 'lemma' || copies[side].has(clause.literals);
    return { clause, children, side: hasCopy ? side : undefined };
  });
}

/** An atom is at home on the one side that can express it or whose input clauses have it, and otherwise on the `usual` one. */
function homes(root: Tableau, owners: Owners, usual: Side): (atom: Atom) => Side {
  const users = new Map<Atom, number>();
  for (const { clause, children } of subtableaux(root)) {
    if (typeof clause !== 'object' || !('name' in clause.origin)) continue;
    for (const { literal } of children)
      users.set(atomOf(literal), (users.get(atomOf(literal)) ?? 0) | SIDE_BITS[clause.side]);
  }
  const other = opposite(usual);
  return (atom) => (owners(atom) === SIDE_BITS[other] || users.get(atom) === SIDE_BITS[other] ? other : usual);
}

const formOf = ({ node }: Premise): Constraint => constraintOf(complement(node.literal)) as Constraint;

/** The premises in the smallest groups that have no local term in common. */
function tiedGroups(premises: readonly Premise[], owners: Owners): Premise[][] {
  const localTo = (premise: Premise): Term[] =>
    [...formOf(premise).terms.keys()].filter((term) => owners(term) !== BOTH);
  const having = new Map<Term, Premise[]>();
  for (const premise of premises)
    for (const term of localTo(premise)) if (!having.get(term)?.push(premise)) having.set(term, [premise]);
  const waiting = new Set(premises);
  const groups: Premise[][] = [];
  for (const start of waiting) {
    const group = new Set([start]);
    for (const member of group) {
      waiting.delete(member);
      for (const term of localTo(member)) for (const other of having.get(term)?.splice(0) ?? []) group.add(other);
    }
    groups.push([...group]);
  }
  return groups;
}

/** A lemma of the `side` for the sum of each group, and below them one of the other side that refutes the sums. */
function split(groups: readonly Premise[][], others: readonly Premise[], side: Side, spelling: Spelling): Tableau {
  const lemma = (premises: readonly Premise[], own: Side): Tableau => ({
    clause: farkas(
      premises.map(({ node }) => complement(node.literal)),
      premises.map(({ weight }) => weight),
    ),
    side: own,
    children: premises.map(({ node }) => node),
  });
  const sums = groups.map((group): { literal: Literal; weight: Rational } => {
    const sum = weightedSum(
      group.map(formOf),
      group.map(({ weight }) => weight),
    );
    const isStrict = group.some((premise) => formOf(premise).relation === '<' && premise.weight !== 0);
    const scale = scaleOf(sum, true);
    return {
      literal: spelling.atom({ ...weightedSum([sum], [scale]), relation: isStrict ? '<' : '<=' }),
      weight: Q.over(1, scale),
    };
  });
  const leaves = sums.map(({ literal, weight }) => ({ node: { literal: complement(literal), target: side }, weight }));
  return sums.reduce(
    (below, { literal, weight }, at) => lemma([...groups[at], { node: { literal, below }, weight }], side),
    lemma([...leaves, ...others], opposite(side)),
  );
}

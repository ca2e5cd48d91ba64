/**
 * Gives each lemma of arithmetic a side. A Farkas lemma with premises from both is split (McMillan): a left lemma derives
 * the weighted sum S of the left premises, and a right one below it refutes S. What only the left side has cancels in S.
 *
 *     left:  x ≤ a,  a + 1 ≤ y        right:  y ≤ b,  b ≤ x        S:  x + 1 ≤ y
 */
import { type Constraint, constraintOf, farkas, Spelling, scaleOf, weightedSum } from '@craigtab/arithmetic';
import { BOTH, type Owners, ownersIn, SIDE_BITS } from '@craigtab/prover-kit';
import { Q, type Rational } from '@craigtab/rational';
import { type Atom, atomOf, complement, type Literal, or } from '@craigtab/syntax';
import { type Clause, mapTableau, type Side, subtableaux, type Tableau, type TableauNode } from '@craigtab/tableau';

/** Whether some clause of the tableau has an atom that neither side can express. */
export function hasMixedAtom(tableau: Tableau, clauses: readonly Clause[]): boolean {
  const owners = ownersIn(clauses);
  return subtableaux(tableau).some(({ children }) => children.some(({ literal }) => owners(literal) === 0));
}

/** The tableau with a side for each lemma and each axiom of equality, and with all other sides left to `assignSides`. */
export function splitLemmas(root: Tableau, clauses: readonly Clause[]): Tableau {
  const owners = ownersIn(clauses);
  const homeOf = homes(root, owners);
  const spelling = new Spelling();
  return mapTableau<Tableau, Tableau>(root, ({ clause }, nodes) => {
    const children = nodes.map(({ literal, below }) => ({ literal, below }));
    if (typeof clause !== 'object' || 'name' in clause.origin) return { clause, children };
    const sides = children.map(({ literal }) => homeOf(atomOf(literal)));
    if (clause.origin.kind === 'lemma' && clause.origin.rule === 'farkas' && new Set(sides).size > 1) {
      return split(
        children,
        clause.origin.weights.map((weight) => Q.parse(weight) as Rational),
        sides,
        spelling,
      );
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
    return { clause, children, side };
  });
}

/** An atom is at home on the left if only that side can express it, or only left input clauses have it. */
function homes(root: Tableau, owners: Owners): (atom: Atom) => Side {
  const users = new Map<Atom, number>();
  for (const { clause, children } of subtableaux(root)) {
    if (typeof clause !== 'object' || !('name' in clause.origin)) continue;
    for (const { literal } of children)
      users.set(atomOf(literal), (users.get(atomOf(literal)) ?? 0) | SIDE_BITS[clause.side]);
  }
  return (atom) => (owners(atom) === SIDE_BITS.left || users.get(atom) === SIDE_BITS.left ? 'left' : 'right');
}

function split(
  nodes: readonly TableauNode[],
  weights: readonly Rational[],
  sides: readonly Side[],
  spelling: Spelling,
): Tableau {
  const [left, right] = (['left', 'right'] as const).map((side) => {
    const own = [...nodes.keys()].filter((at) => sides[at] === side);
    return {
      nodes: own.map((at) => nodes[at]),
      premises: own.map((at) => complement(nodes[at].literal)),
      weights: own.map((at) => weights[at]),
    };
  });
  const forms = left.premises.map((premise) => constraintOf(premise) as Constraint);
  const sum = weightedSum(forms, left.weights);
  const isStrict = forms.some(({ relation }, at) => relation === '<' && left.weights[at] !== 0);
  const scale = scaleOf(sum, true);
  const shared: Literal = spelling.atom({ ...weightedSum([sum], [scale]), relation: isStrict ? '<' : '<=' });
  const weight = Q.over(1, scale);
  const below = {
    clause: farkas([shared, ...right.premises], [weight, ...right.weights]),
    side: 'right',
    children: [{ literal: complement(shared), target: 'left' }, ...right.nodes],
  } as const;
  return {
    clause: farkas([...left.premises, complement(shared)], [...left.weights, weight]),
    side: 'left',
    children: [...left.nodes, { literal: shared, below }],
  };
}

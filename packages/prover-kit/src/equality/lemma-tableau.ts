/**
 * A lemma of congruence closure as a tableau of equality axioms. The axioms are Horn clauses, so the tableau is one
 * branch: each instance has leaves for its premises, and the next instance hangs below its conclusion.
 */
import {
  type Atom,
  atomOf,
  type Compound,
  equals,
  type Literal,
  not,
  type Recursion,
  recurse,
  type Term,
} from '@craigtab/syntax';
import type { Clause, Instance, Tableau } from '@craigtab/tableau';
import type { EqualityAxioms } from './equality-axioms.ts';
import { CONGRUENT } from './proof-forest.ts';
import { TermGraph } from './term-graph.ts';

const GIVEN = 1;

/** A tableau that is closed below the complements of the literals, whose disjunction must follow from the axioms. */
export function lemmaTableau(lemma: readonly Literal[], axioms: EqualityAxioms): Tableau {
  const graph = new TermGraph(axioms);
  const given = lemma.flatMap((literal) => (literal.kind === 'not' ? [literal.operand] : []));
  const known = new Set(given);
  const instances: Instance[] = [];
  const node = (expression: Term | Atom): number => graph.intern(expression);
  const areEqual = (first: Term | Atom, second: Term | Atom): boolean =>
    graph.roots[node(first)] === graph.roots[node(second)];

  const conclude = (clause: Clause, premises: readonly Atom[], conclusion: Atom): void => {
    if (!known.has(conclusion)) instances.push({ clause, literals: [...premises.map(not), conclusion] });
    known.add(conclusion);
  };

  function* proveArguments(from: Compound | Atom, to: Compound | Atom): Generator<Recursion<void>, Atom[], void> {
    for (const [at, arg] of from.args.entries()) yield proveEqual(arg, to.args[at]);
    return from.args.map((arg, at) => equals(arg, to.args[at]));
  }

  function* proveEqual(left: Term, right: Term): Recursion<void> {
    if (known.has(equals(left, right))) return;
    const { reflexivity, symmetry, transitivity } = axioms.equivalence(left.sort);
    if (left === right) conclude(reflexivity, [], equals(left, left));
    const path = graph.forest.path(node(left), node(right));
    for (let at = 1; at < path.length; at++) {
      const [from, to] = [graph.expressions[path[at - 1]] as Compound, graph.expressions[path[at]] as Compound];
      const step = equals(from, to);
      if (!known.has(step) && graph.forest.causeBetween(path[at - 1], path[at]) === CONGRUENT) {
        conclude(axioms.substitutivity(from.symbol), yield* proveArguments(from, to), step);
      } else conclude(symmetry, [equals(to, from)], step);
      if (at > 1) conclude(transitivity, [equals(left, from), step], equals(left, to));
    }
  }

  function* proveGoal(): Recursion<void> {
    for (const goal of lemma) {
      if (goal.kind === 'not') continue;
      if (axioms.isEquality(goal.symbol)) {
        if (areEqual(goal.args[0], goal.args[1])) return yield proveEqual(goal.args[0], goal.args[1]);
        continue;
      }
      const premise = given.find((candidate) => areEqual(candidate, goal));
      if (!premise) continue;
      return conclude(axioms.substitutivity(goal.symbol), [...(yield* proveArguments(premise, goal)), premise], goal);
    }
  }

  for (const literal of lemma) node(atomOf(literal));
  for (const { symbol, args } of given)
    if (axioms.isEquality(symbol)) graph.equate(node(args[0]), node(args[1]), GIVEN);
  graph.close();
  recurse(proveGoal());
  let below: Tableau | undefined;
  for (const { clause, literals } of instances.reverse()) {
    const children = literals.map((literal) => (below && literal.kind === 'atom' ? { literal, below } : { literal }));
    below = { clause, children };
  }
  if (!below) throw new Error('A lemma of congruence closure does not follow from the equality axioms.');
  return below;
}

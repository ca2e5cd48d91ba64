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
import type { Clause, Tableau, TableauNode } from '@craigtab/tableau';
import type { EqualityAxioms } from './equality-axioms.ts';
import { CONGRUENT } from './proof-forest.ts';
import { TermGraph } from './term-graph.ts';

const GIVEN = 1;

/** One serves all lemmas of a proof, since making a graph costs more than most lemmas do. */
export class LemmaProver {
  readonly #graph: TermGraph;
  /** For each atom on the branch, the leaf that uses it. */
  readonly #known = new Map<Atom, TableauNode>();
  readonly #steps: { clause: Clause; leaves: TableauNode[]; conclusion: Atom }[] = [];

  constructor(private readonly axioms: EqualityAxioms) {
    this.#graph = new TermGraph(axioms);
  }

  /** A tableau that is closed below the complements of the literals, whose disjunction must follow from the axioms. */
  tableauOf(lemma: readonly Literal[]): Tableau {
    const graph = this.#graph;
    graph.clear();
    this.#known.clear();
    for (const literal of lemma) graph.intern(atomOf(literal));
    for (const literal of lemma) {
      if (literal.kind === 'atom') continue;
      const { symbol, args } = literal.operand;
      this.#known.set(literal.operand, { literal });
      if (this.axioms.isEquality(symbol)) graph.equate(graph.intern(args[0]), graph.intern(args[1]), GIVEN);
    }
    graph.close();
    recurse(this.#proveOneOf(lemma));
    let below: Tableau | undefined;
    for (let step = this.#steps.pop(); step; step = this.#steps.pop()) {
      const last = below ? { literal: step.conclusion, below } : { literal: step.conclusion };
      below = { clause: step.clause, children: step.leaves.concat(last) };
    }
    if (!below) throw new Error('A lemma of congruence closure does not follow from the equality axioms.');
    return below;
  }

  *#proveOneOf(lemma: readonly Literal[]): Recursion<void> {
    const graph = this.#graph;
    const classOf = (expression: Term | Atom): number => graph.roots[graph.intern(expression)];
    for (const goal of lemma) {
      if (goal.kind === 'not') continue;
      if (this.axioms.isEquality(goal.symbol)) {
        if (classOf(goal.args[0]) === classOf(goal.args[1])) return yield this.#proveEqual(goal);
        continue;
      }
      const premise = [...this.#known.keys()].find((given) => classOf(given) === classOf(goal));
      if (premise) return yield this.#proveCongruent(premise, goal, [premise], goal);
    }
  }

  *#proveEqual(goal: Atom): Recursion<void> {
    const { expressions, forest, nodes } = this.#graph;
    const left = goal.args[0];
    const { reflexivity, symmetry, transitivity } = this.axioms.equivalence(left.sort);
    if (left === goal.args[1]) this.#conclude(reflexivity, [], goal);
    const path = forest.path(nodes.get(left) as number, nodes.get(goal.args[1]) as number);
    let reached = goal;
    for (let at = 1; at < path.length; at++) {
      const from = expressions[path[at - 1]] as Compound;
      const to = expressions[path[at]] as Compound;
      const step = equals(from, to);
      if (!this.#known.has(step)) {
        if (forest.causeBetween(path[at - 1], path[at]) === CONGRUENT) yield this.#proveCongruent(from, to, [], step);
        else this.#conclude(symmetry, [equals(to, from)], step);
      }
      const before = reached;
      reached = at === 1 ? step : equals(left, to);
      if (at > 1) this.#conclude(transitivity, [before, step], reached);
    }
  }

  *#proveCongruent(from: Compound | Atom, to: Compound | Atom, more: Atom[], conclusion: Atom): Recursion<void> {
    const premises = from.args.map((arg, at) => equals(arg, to.args[at]));
    for (const premise of premises) if (!this.#known.has(premise)) yield this.#proveEqual(premise);
    this.#conclude(this.axioms.substitutivity(from.symbol), premises.concat(more), conclusion);
  }

  #conclude(clause: Clause, premises: readonly Atom[], conclusion: Atom): void {
    if (this.#known.has(conclusion)) return;
    this.#steps.push({ clause, leaves: premises.map((each) => this.#known.get(each) as TableauNode), conclusion });
    this.#known.set(conclusion, { literal: not(conclusion) });
  }
}

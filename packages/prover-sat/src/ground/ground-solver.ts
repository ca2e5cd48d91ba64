/** Decides ground instances modulo equality: each atom is a variable of the solver and a node of the e-graph. */
import type { EqualityAxioms, Metered } from '@craigtab/prover-kit';
import { Congruence, IntList, mix, proofTableau, TermGraph, TURN } from '@craigtab/prover-kit';
import { Derivations, Engine } from '@craigtab/sat-solver';
import { type Atom, atom, atomOf, LimitError, type Literal } from '@craigtab/syntax';
import type { Instance, Tableau } from '@craigtab/tableau';

const MOST_BYTES = 2 ** 29;
/** About what a node of the e-graph or an instance takes, with the terms that it keeps alive. */
const ITEM_BYTES = 700;

export class GroundSolver {
  readonly graph: TermGraph;
  readonly engine: Engine;
  readonly instances: Instance[] = [];
  /** For each instance that was added from outside, the number of its literals and then their codes. */
  readonly codes = new IntList();
  readonly nodeOfVariable: number[] = [0];
  /** 0 for a term. */
  readonly variableOfNode: number[] = [];
  private readonly congruence: Congruence;
  private readonly derivations = new Derivations();
  /** What was there at the first search is the caller's, and does not count against the limit. */
  private givenItems: number | undefined;
  private readonly clause = new IntList();

  /** A `seed` other than 0 shuffles the first decisions. */
  constructor(
    readonly axioms: EqualityAxioms,
    private readonly seed = 0,
  ) {
    this.graph = new TermGraph(axioms);
    this.congruence = new Congruence(this.graph, this.nodeOfVariable, this.variableOfNode);
    this.engine = new Engine(this.derivations, axioms.isEmpty ? undefined : this.congruence);
  }

  /** Gives up the current model. Returns the work done. */
  add(instance: Instance): number {
    const work = this.addClause(instance);
    this.codes.pushCounted(this.clause);
    return work;
  }

  /** Whether the instances have a model. Throws a `LimitError` at the limit on memory. */
  *solve(): Metered<boolean> {
    const { engine } = this;
    this.givenItems ??= this.items;
    for (;;) {
      if (this.derivations.bytes + ITEM_BYTES * (this.items - this.givenItems) > MOST_BYTES) {
        throw new LimitError(`The instances and derivations take more than ${MOST_BYTES >> 20} MB.`, 'size');
      }
      const before = engine.trail.work;
      const satisfiable = engine.search(TURN);
      yield engine.trail.work - before;
      if (satisfiable !== undefined) return satisfiable;
      for (const instance of this.congruence.shortcuts()) yield this.addClause(instance);
    }
  }

  /** The closed tableau, after `solve` gave false; nothing if it is too large. */
  tableau(): Metered<Tableau | undefined> {
    return proofTableau(this.derivations, this);
  }

  atomOf(variable: number): Atom {
    return this.graph.expressions[this.nodeOfVariable[variable]] as Atom;
  }

  private addClause(instance: Instance): number {
    const { clause, graph } = this;
    const before = graph.roots.length;
    this.engine.backtrack(0);
    clause.length = 0;
    for (const literal of instance.literals) clause.push(this.codeOf(literal));
    this.engine.addClause(clause, this.instances.push(instance) - 1);
    return 40 * clause.length + 150 * (graph.roots.length - before);
  }

  private get items(): number {
    return this.graph.roots.length + this.instances.length;
  }

  private codeOf(literal: Literal): number {
    const { graph, variableOfNode } = this;
    const own = atomOf(literal);
    let node = graph.nodes.get(own);
    if (node === undefined && this.axioms.isEquality(own.symbol)) {
      node = graph.nodes.get(atom(own.symbol, [own.args[1], own.args[0]]));
      if (node !== undefined) graph.nodes.set(own, node);
    }
    if (node === undefined) {
      node = graph.intern(own);
      while (variableOfNode.length < node) variableOfNode.push(0);
      variableOfNode.push(this.engine.newVariable(this.seed && (mix(mix(0, this.seed), node) >>> 0) / 2 ** 32));
      this.nodeOfVariable.push(node);
    }
    return 2 * variableOfNode[node] + Number(literal !== own);
  }
}

/** Congruence closure beside the bounds, as one theory. It spares the search most instances of the axioms of equality. */
import { Congruence, type EqualityAxioms, TermGraph } from '@craigtab/prover-kit';
import type { IntList, Theory, Trail } from '@craigtab/sat-solver';
import type { Atom } from '@craigtab/syntax';
import type { BoundsTheory } from './bounds-theory.ts';

export class Closure implements Theory {
  readonly graph: TermGraph;
  readonly congruence: Congruence;
  private readonly nodeOfVariable = [0];
  private readonly variableOfNode: number[] = [];
  /** By variable: the theory that has implied it last. */
  private readonly impliedBy: (Theory | undefined)[] = [undefined];
  private readonly theories: readonly Theory[];
  /** The theory that has written the last lemma. */
  private author: Theory;

  constructor(
    axioms: EqualityAxioms,
    private readonly bounds: BoundsTheory,
  ) {
    this.graph = new TermGraph(axioms);
    this.congruence = new Congruence(this.graph, this.nodeOfVariable, this.variableOfNode);
    this.theories = [this.congruence, bounds];
    this.author = bounds;
  }

  /** For the next variable. An atom that the graph takes in must come at level 0. */
  addAtom(own?: Atom): void {
    const node = own && own.symbol.origin !== 'arithmetic' ? this.graph.intern(own) : 0;
    while (this.variableOfNode.length <= node) this.variableOfNode.push(0);
    this.variableOfNode[node] = node && this.nodeOfVariable.length;
    this.nodeOfVariable.push(node);
    this.impliedBy.push(undefined);
  }

  propagate(trail: Trail, lemma: IntList): boolean {
    for (const theory of this.theories) {
      const before = trail.length;
      this.author = theory;
      const isConsistent = theory.propagate(trail, lemma);
      for (let at = before; at < trail.length; at++) this.impliedBy[trail.literals[at] >> 1] = theory;
      if (!isConsistent) return false;
    }
    return true;
  }

  explain(literal: number, lemma: IntList): void {
    this.author = this.impliedBy[literal >> 1] as Theory;
    this.author.explain(literal, lemma);
  }

  recorded(derivation: number): void {
    this.author.recorded?.(derivation);
  }

  suggested(literal: number): number {
    return this.bounds.suggested(literal);
  }

  backtrack(length: number): void {
    for (const theory of this.theories) theory.backtrack(length);
  }
}

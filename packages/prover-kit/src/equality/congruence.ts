/** Equality as the solver's theory: the literals of the trail become merges, and merges imply literals. */
import { BY_THEORY, IntList, type Theory, type Trail } from '@craigtab/sat-solver';
import { equals, type Formula, not, or, type Term } from '@craigtab/syntax';
import type { Instance } from '@craigtab/tableau';
import { EQUALS, FALSITY, TRUTH } from './e-graph.ts';
import { CROSSED, REFLEXIVE } from './proof-forest.ts';
import type { TermGraph } from './term-graph.ts';

/** Each time that an equation has been explained this often, the chain between its sides is noted, if it is long. */
const EXPLANATIONS_PER_CHAIN = 32;
const LONG_CHAIN = 6;

export class Congruence implements Theory {
  /** Chains of equal nodes that explanations keep running along. */
  private readonly chains: number[][] = [];
  private readonly shortcutsMade = new Set<Formula>();
  private readonly explanations = new Map<number, number>();
  /** For each literal taken in, the length of the e-graph's history before it. */
  private readonly marks = new IntList();
  private readonly pending = new IntList();
  private readonly explained = new Set<number>();

  constructor(
    private readonly graph: TermGraph,
    /** 0 for a variable that equality has no part in. */
    private readonly nodeOfVariable: readonly number[],
    private readonly variableOfNode: readonly number[],
  ) {}

  propagate(trail: Trail, lemma: IntList): boolean {
    const { graph, marks } = this;
    const { decided } = graph;
    let consistent = graph.close();
    while (consistent && marks.length < trail.length) {
      const literal = trail.literals[marks.length];
      const node = this.nodeOfVariable[literal >> 1];
      marks.push(graph.history.length);
      if (node === 0) continue;
      graph.equate(node, literal & 1 ? FALSITY : TRUTH, literal);
      if (graph.symbols[node] === EQUALS && !(literal & 1)) {
        graph.equate(graph.args[node][0], graph.args[node][1], literal);
      }
      consistent = graph.close();
    }
    for (let at = 0; consistent && at < decided.length; at++) {
      const node = decided.items[at];
      const literal = 2 * this.variableOfNode[node] + Number(graph.roots[node] === FALSITY);
      if (trail.values[literal] === 0) trail.assign(literal, BY_THEORY);
    }
    decided.length = 0;
    trail.work += graph.work;
    graph.work = 0;
    if (!consistent) {
      lemma.length = 0;
      this.addCauses(TRUTH, FALSITY, lemma);
    }
    return consistent;
  }

  explain(literal: number, lemma: IntList): void {
    lemma.length = 0;
    lemma.push(literal);
    this.addCauses(this.nodeOfVariable[literal >> 1], literal & 1 ? FALSITY : TRUTH, lemma);
  }

  backtrack(length: number): void {
    if (length >= this.marks.length) return;
    this.graph.undo(this.marks.items[length]);
    this.graph.decided.length = 0;
    this.marks.length = length;
  }

  /**
   * Lemmas over the given atoms alone would refute each of the 2ⁿ ways through a series of alternatives on its own.
   * These new instances of transitivity bring in atoms that say how far a chain has come, whichever way it took.
   */
  *shortcuts(): Generator<Instance, void> {
    for (const chain of this.chains.splice(0)) {
      const terms = chain.map((node) => this.graph.expressions[node] as Term);
      const [start] = terms;
      const clause = this.graph.axioms.equivalence(start.sort).transitivity;
      for (let at = 2; at < terms.length; at++) {
        const [from, to] = [terms[at - 1], terms[at]];
        const literals = [not(equals(start, from)), not(equals(from, to)), equals(start, to)];
        if (this.shortcutsMade.size < this.shortcutsMade.add(or(literals)).size) yield { clause, literals };
      }
    }
  }

  /** Adds the complements of the literals that make two nodes equal. */
  private addCauses(first: number, second: number, lemma: IntList): void {
    const { pending, explained, graph } = this;
    explained.clear();
    pending.push(first);
    pending.push(second);
    while (pending.length > 0) {
      const [one, other] = [pending.pop(), pending.pop()];
      if (one === other) continue;
      const top = graph.forest.meet(one, other);
      for (let node = one; node !== top; node = graph.forest.links[node]) this.explainEdge(node, lemma);
      for (let node = other; node !== top; node = graph.forest.links[node]) this.explainEdge(node, lemma);
    }
    graph.work += 10 * explained.size;
  }

  private explainEdge(node: number, lemma: IntList): void {
    const { pending, explained } = this;
    const { args, forest, symbols } = this.graph;
    const [next, cause] = [forest.links[node], forest.causes[node]];
    // One literal can cause two edges, so it is the literal that is noted.
    const key = cause > 0 ? -cause : node;
    if (explained.has(key)) return;
    explained.add(key);
    if (cause > 0) lemma.push(cause ^ 1);
    else if (cause === REFLEXIVE) {
      const equation = Math.max(node, next);
      for (const side of args[equation]) pending.push(side);
      if (this.count(equation) % EXPLANATIONS_PER_CHAIN === 0) this.noteChain(args[equation]);
    } else {
      for (let at = 0; at < args[node].length; at++) {
        pending.push(args[node][at]);
        pending.push(args[next][cause === CROSSED ? 1 - at : at]);
      }
      if (symbols[node] === EQUALS) this.countCongruent(node, next, cause === CROSSED);
    }
  }

  private count(equation: number): number {
    const count = (this.explanations.get(equation) ?? 0) + 1;
    this.explanations.set(equation, count);
    return count;
  }

  /** Of two congruent equations, the rarer is taken as the link that a chain between the other's sides lacks. */
  private countCongruent(first: number, second: number, crossed: boolean): void {
    const [one, other] = [this.count(first), this.count(second)];
    if (Math.max(one, other) % EXPLANATIONS_PER_CHAIN > 0) return;
    const ends = this.graph.args[one > other ? first : second];
    const link = this.graph.args[one > other ? second : first];
    this.noteChain(ends, crossed ? link.toReversed() : link);
  }

  private noteChain([left, right]: readonly number[], link?: readonly number[]): void {
    const { forest } = this.graph;
    const chain = link ? [...forest.path(left, link[0]), ...forest.path(link[1], right)] : forest.path(left, right);
    if (chain.length > LONG_CHAIN) this.chains.push(chain);
  }
}

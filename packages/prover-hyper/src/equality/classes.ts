import { CONGRUENT, EGraph, EQUALS, FALSITY, OPAQUE } from '@craigtab/prover-kit';
import type { GroundBank, Node } from '../ground-bank.ts';
import type { Meter } from '../meter.ts';
import { NONE } from '../tuple-table.ts';

/** Two nodes that are equal by an equation of the branch or, if there is none, because their arguments are. */
export interface Link {
  readonly from: Node;
  readonly to: Node;
  readonly equation: Node;
}

/** The e-graph has the nodes of the bank in their order, after its two truth values. */
const OFFSET = FALSITY + 1;

/** The terms and atoms of the bank, in the classes that some equations make. */
export class Classes {
  /** By root. A node that is alone in its class has no entry. */
  readonly #smallest = new Map<Node, Node>();
  readonly #graph = new EGraph((absorbed, root) => this.#join(absorbed - OFFSET, root - OFFSET));

  constructor(
    private readonly bank: GroundBank,
    private readonly meter: Meter,
  ) {}

  /** The number of nodes that it knows. */
  get admitted(): number {
    return this.#graph.roots.length - OFFSET;
  }

  rootOf(node: Node): Node {
    return node < this.admitted ? this.#graph.roots[node + OFFSET] - OFFSET : node;
  }

  smallestOf(node: Node): Node {
    return this.#smallest.get(this.rootOf(node)) ?? node;
  }

  isAlone(node: Node): boolean {
    return node >= this.admitted || this.#graph.nextMember[node + OFFSET] === node + OFFSET;
  }

  /** Forgets the equations, and the nodes that came after the first. */
  reset(): void {
    this.#graph.undo(0);
    this.#smallest.clear();
  }

  /** Takes in the next node of the bank. */
  admitNext(): void {
    const { bank, admitted: node } = this;
    const { arity, origin } = bank.symbolOf(node);
    if (arity === 0 || origin === 'equality') this.#graph.add(OPAQUE, []);
    else
      this.#graph.add(
        EQUALS + 1 + bank.nodes.heads[node],
        bank.argsOf(node).map((arg) => arg + OFFSET),
      );
    this.#close();
  }

  /** Says whether the equation is news. */
  assume(equation: Node): boolean {
    const [from, to] = this.bank.argsOf(equation);
    if (this.rootOf(from) === this.rootOf(to)) return false;
    this.#graph.equate(from + OFFSET, to + OFFSET, equation + OFFSET);
    this.#close();
    return true;
  }

  /** The links that lead from a node to another of its class. */
  path(start: Node, end: Node): Link[] {
    if (start === end) return [];
    const { forest } = this.#graph;
    const nodes = forest.path(start + OFFSET, end + OFFSET);
    this.meter.steps += 2 * nodes.length;
    return nodes.slice(1).map((to, at) => {
      const cause = forest.causeBetween(nodes[at], to);
      return { from: nodes[at] - OFFSET, to: to - OFFSET, equation: cause === CONGRUENT ? NONE : cause - OFFSET };
    });
  }

  #close(): void {
    this.#graph.close();
    this.meter.steps += this.#graph.work >> 2;
    this.#graph.work = 0;
  }

  #join(absorbed: Node, root: Node): void {
    const { sizes } = this.bank;
    const [one, other] = [this.#smallest.get(absorbed) ?? absorbed, this.#smallest.get(root) ?? root];
    this.#smallest.set(root, (sizes[one] - sizes[other] || one - other) < 0 ? one : other);
  }
}

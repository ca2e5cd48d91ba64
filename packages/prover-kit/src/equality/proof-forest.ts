/**
 * Why nodes are equal (Nieuwenhuis and Oliveras): each merge joins the two nodes that caused it by an edge, so two
 * nodes of a class have one path between them, and later merges do not change it.
 */

/** The cause of an edge is a true literal, or one of these. */
export const CONGRUENT = -1;
/** Two equations whose sides are equal crosswise. */
export const CROSSED = -2;
/** An equation with equal sides, and truth. */
export const REFLEXIVE = -3;

export class ProofForest {
  /** By node: the next node towards the root of its tree or -1, and the cause of that edge. */
  readonly links: number[] = [];
  readonly causes: number[] = [];
  private readonly stamps: number[] = [];
  private stamp = 0;

  addNode(): void {
    this.links.push(-1);
    this.causes.push(0);
    this.stamps.push(0);
  }

  /** The last node must have no edge. */
  removeNode(): void {
    this.links.pop();
    this.causes.pop();
    this.stamps.pop();
  }

  /** Turns the tree of `from` to hang below `to`. */
  join(from: number, to: number, cause: number): void {
    const { links, causes } = this;
    let previous = to;
    let carried = cause;
    for (let node = from; node >= 0; ) {
      const next = links[node];
      const nextCause = causes[node];
      links[node] = previous;
      causes[node] = carried;
      previous = node;
      carried = nextCause;
      node = next;
    }
  }

  separate(first: number, second: number): void {
    this.links[this.links[first] === second ? first : second] = -1;
  }

  /** Where the ways from two nodes of one tree to its root meet. */
  meet(first: number, second: number): number {
    const { links, stamps } = this;
    const stamp = ++this.stamp;
    for (let one = first, other = second; ; ) {
      if (one >= 0) {
        if (stamps[one] === stamp) return one;
        stamps[one] = stamp;
        one = links[one];
      }
      if (other >= 0) {
        if (stamps[other] === stamp) return other;
        stamps[other] = stamp;
        other = links[other];
      }
    }
  }

  /** The nodes from `first` to `second`, with both. */
  path(first: number, second: number): number[] {
    const top = this.meet(first, second);
    const below = (start: number): number[] => {
      const nodes: number[] = [];
      for (let node = start; node !== top; node = this.links[node]) nodes.push(node);
      return nodes;
    };
    return [...below(first), top, ...below(second).reverse()];
  }

  /** The cause of the edge between two neighbours. */
  causeBetween(first: number, second: number): number {
    return this.causes[this.links[first] === second ? first : second];
  }
}

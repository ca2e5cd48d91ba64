/**
 * Where every bound is on a variable or on a difference of two, the bounds are the edges of a graph. Its shortest paths give
 * each conflict and each implied bound without a pivot. They are kept for all pairs, so the graph must be small.
 */
import { IntList } from '@craigtab/sat-solver';
import type { Bound } from './simplex/bound.ts';
import type { Sum } from './simplex/matrix.ts';

const MOST_NODES = 512;
/** The length of δ. With these limits the lengths of paths are exact in doubles, and δs never add up to 1. */
const DELTA = 1 / (4 * MOST_NODES);
const LARGEST_VALUE = 2 ** 30;

export class Distances {
  /** The pairs that have been visited. */
  work = 0;
  /** By pair `from·size + to`: the most that `to − from` can be, and the position of the youngest edge on that path. */
  private readonly lengths: Float64Array;
  private readonly youngest: Int32Array;
  /** By pair: one more than the variable that is this difference, or the negative of that if it is the reverse one. */
  private readonly variables: Int32Array;
  private readonly edges: { bound: Bound; from: number; to: number; time: number; changes: number }[] = [];
  /** Each pair that has changed, with what it had before. */
  private readonly changes = { pairs: new IntList(), youngest: new IntList(), lengths: [] as number[] };
  private readonly targets = new IntList();

  /** Nothing unless all variables of a simplex are fit for it. */
  static of(definitions: readonly (Sum | undefined)[]): Distances | undefined {
    let size = 1;
    const nodes = definitions.map((sum) => (sum ? 0 : size++));
    const ends: [number, number][] = [];
    for (const [variable, sum] of definitions.entries()) {
      const having = (factor: number): number => [...(sum ?? [])].find(([, own]) => own === factor)?.[0] ?? -1;
      if (sum && (sum.size !== 2 || having(1) < 0 || having(-1) < 0)) return undefined;
      ends.push(sum ? [nodes[having(-1)], nodes[having(1)]] : [0, nodes[variable]]);
    }
    return size <= MOST_NODES ? new Distances(size, ends) : undefined;
  }

  static suits({ value }: Bound): boolean {
    return typeof value === 'number' && Math.abs(value) <= LARGEST_VALUE;
  }

  /** Each variable is the second of its `ends` minus the first. Node 0 is the number 0. */
  private constructor(
    private readonly size: number,
    readonly ends: readonly (readonly [number, number])[],
  ) {
    this.lengths = new Float64Array(size * size).fill(Number.POSITIVE_INFINITY);
    this.youngest = new Int32Array(size * size);
    this.variables = new Int32Array(size * size);
    for (let node = 0; node < size; node++) this.lengths[node * size + node] = 0;
    for (const [variable, [from, to]] of ends.entries()) {
      this.variables[from * size + to] = variable + 1;
      this.variables[to * size + from] = -(variable + 1);
    }
  }

  /** The bounds of a path that contradicts the given one, if there is one. */
  against(bound: Bound): Bound[] | undefined {
    const [first, second] = this.ends[bound.variable];
    const [from, to] = bound.isUpper ? [second, first] : [first, second];
    return this.lengths[from * this.size + to] + lengthOf(bound) < 0 ? this.path(from, to, []) : undefined;
  }

  /** Adds a bound that nothing is `against`. `onTighter` hears of each variable that is now bounded more tightly. */
  add(bound: Bound, time: number, onTighter?: (variable: number, isUpper: boolean) => void): void {
    const { size, lengths, youngest, changes, targets, variables } = this;
    const [first, second] = this.ends[bound.variable];
    const [from, to] = bound.isUpper ? [first, second] : [second, first];
    const length = lengthOf(bound);
    if (lengths[from * size + to] <= length) return;
    const start = changes.pairs.length;
    const edge = this.edges.push({ bound, from, to, time, changes: start }) - 1;
    targets.length = 0;
    for (let node = 0; node < size; node++)
      if (length + lengths[to * size + node] < lengths[from * size + node]) targets.push(node);
    for (let source = 0; source < size; source++) {
      const before = lengths[source * size + from] + length;
      if (before >= lengths[source * size + to]) continue;
      this.work += targets.length;
      for (let at = 0; at < targets.length; at++) {
        const pair = source * size + targets.items[at];
        const shorter = before + lengths[to * size + targets.items[at]];
        if (shorter >= lengths[pair]) continue;
        changes.lengths[changes.pairs.length] = lengths[pair];
        changes.pairs.push(pair);
        changes.youngest.push(youngest[pair]);
        lengths[pair] = shorter;
        youngest[pair] = edge;
      }
    }
    this.work += size;
    for (let at = start; onTighter && at < changes.pairs.length; at++) {
      const code = variables[changes.pairs.items[at]];
      if (code !== 0) onTighter(Math.abs(code) - 1, code > 0);
    }
  }

  /** Takes back the bounds that were added at this time or later. */
  undo(time: number): void {
    const { edges, changes, lengths, youngest } = this;
    let kept = changes.pairs.length;
    while (edges.length > 0 && edges[edges.length - 1].time >= time) kept = edges.pop()?.changes as number;
    for (let at = changes.pairs.length - 1; at >= kept; at--) {
      lengths[changes.pairs.items[at]] = changes.lengths[at];
      youngest[changes.pairs.items[at]] = changes.youngest.items[at];
    }
    changes.pairs.length = changes.youngest.length = kept;
  }

  private path(from: number, to: number, bounds: Bound[]): Bound[] {
    if (from === to) return bounds;
    const edge = this.edges[this.youngest[from * this.size + to]];
    this.path(from, edge.from, bounds).push(edge.bound);
    return this.path(edge.to, to, bounds);
  }
}

const lengthOf = ({ value, delta, isUpper }: Bound): number => (isUpper ? 1 : -1) * ((value as number) + delta * DELTA);

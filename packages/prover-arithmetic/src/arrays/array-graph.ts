/**
 * The arrays of one sort under an assignment, as a graph of classes (Christ and Hoenicke). A store joins two classes, which
 * agree everywhere but at its index. So what is read in one class holds along every path that avoids the index.
 */
import type { Compound } from '@craigtab/syntax';
import type { Valuation } from '../valuation.ts';

/** For each class that has been reached, the store and the class that it was reached from. */
export type Reach = Map<string, readonly [store: Compound, from: string] | undefined>;

export class ArrayGraph {
  readonly stores: Compound[] = [];
  /** By class. */
  readonly constants = new Map<string, Compound[]>();
  /** By the value of the index. */
  readonly reads = new Map<string, Compound[]>();
  private readonly edges = new Map<string, { store: Compound; index: string; to: string }[]>();

  constructor(private readonly valuation: Valuation) {}

  add(term: Compound): void {
    const [own, first, index] = [term, ...term.args].map((each) => this.valuation.keyOf(each));
    if (term.symbol.name === 'select') file(this.reads, index, term);
    else if (term.symbol.name === 'const') file(this.constants, own, term);
    else {
      this.stores.push(term);
      file(this.edges, own, { store: term, index, to: first });
      file(this.edges, first, { store: term, index, to: own });
    }
  }

  /** The classes that agree with one at an index, or without an index those that agree with it nearly everywhere. */
  reach(start: string, avoided?: string): Reach {
    const reached: Reach = new Map([[start, undefined]]);
    for (const from of reached.keys()) {
      for (const { store, index, to } of this.edges.get(from) ?? [])
        if (index !== avoided && !reached.has(to)) reached.set(to, [store, from]);
    }
    return reached;
  }

  /** The reads in groups that must have one value, each with the classes that its first read reaches. */
  *groups(): Generator<readonly [reads: Compound[], reach: Reach], void> {
    for (const [index, all] of this.reads) {
      const byClass = new Map<string, Compound[]>();
      for (const read of all) file(byClass, this.valuation.keyOf(read.args[0]), read);
      for (const start of byClass.keys()) {
        const [reach, reads] = [this.reach(start, index), [] as Compound[]];
        for (const each of reach.keys()) {
          for (const read of byClass.get(each) ?? []) reads.push(read);
          byClass.delete(each);
        }
        yield [reads, reach];
      }
    }
  }

  constantsIn(reach: Reach): Compound[] {
    return [...this.constants].flatMap(([key, own]) => (reach.has(key) ? own : []));
  }
}

function file<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** A graph for each sort of arrays that has an operation among the terms. */
export function graphsOf(terms: Iterable<Compound>, valuation: Valuation): Map<string, ArrayGraph> {
  const graphs = new Map<string, ArrayGraph>();
  for (const term of terms) {
    if (term.symbol.origin !== 'array') continue;
    const { sort } = term.symbol.name === 'select' ? term.args[0] : term;
    if (!graphs.has(sort)) graphs.set(sort, new ArrayGraph(valuation));
    graphs.get(sort)?.add(term);
  }
  return graphs;
}

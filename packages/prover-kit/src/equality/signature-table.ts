/** Finds a node by its symbol and the classes of its arguments. Entries are taken out in the reverse of their order. */
import { IntList } from '@craigtab/sat-solver';

export class SignatureTable {
  /** Triples of a node, its hash when it was entered, and the entry before it in its bucket. */
  readonly entries = new IntList();
  private buckets = new Int32Array(16).fill(-1);

  /** The last entry in the bucket of the hash, or -1. */
  first(hash: number): number {
    return this.buckets[hash & (this.buckets.length - 1)];
  }

  add(node: number, hash: number): void {
    const { entries } = this;
    entries.push(node);
    entries.push(hash);
    entries.push(-1);
    if (entries.length <= 2 * this.buckets.length) {
      this.link(entries.length - 3);
      return;
    }
    this.buckets = new Int32Array(4 * this.buckets.length).fill(-1);
    for (let entry = 0; entry < entries.length; entry += 3) this.link(entry);
  }

  truncate(length: number): void {
    const { entries, buckets } = this;
    for (; entries.length > length; entries.length -= 3) {
      buckets[entries.items[entries.length - 2] & (buckets.length - 1)] = entries.items[entries.length - 1];
    }
  }

  private link(entry: number): void {
    const { items } = this.entries;
    const bucket = items[entry + 1] & (this.buckets.length - 1);
    items[entry + 2] = this.buckets[bucket];
    this.buckets[bucket] = entry;
  }
}

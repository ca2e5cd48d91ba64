/**
 * Congruence closure that can be undone. Terms and atoms are nodes, in classes of equal ones; an atom with a value is
 * in the class of `TRUTH` or of `FALSITY`. Undoing a merge removes the nodes that were added after it.
 */
import { IntList } from '@craigtab/sat-solver';
import { mix } from '../mix.ts';
import { CONGRUENT, CROSSED, ProofForest, REFLEXIVE } from './proof-forest.ts';
import { SignatureTable } from './signature-table.ts';

export const TRUTH = 0;
export const FALSITY = 1;
/** The symbol of equations, whose two arguments have no order. */
export const EQUALS = 0;
/** The symbol of a node that takes no part in congruence. */
export const OPAQUE = -1;

export class EGraph {
  readonly symbols: number[] = [];
  readonly args: (readonly number[])[] = [];
  /** The node that stands for a node's class. */
  readonly roots: number[] = [];
  /** The members of a class form a ring. */
  readonly nextMember: number[] = [];
  readonly forest = new ProofForest();
  /** Atoms that have joined `TRUTH` or `FALSITY`. The reader empties it. */
  readonly decided = new IntList();
  /** Six numbers for each merge. */
  readonly history = new IntList();
  work = 0;
  private readonly sizes: number[] = [];
  /** By root: the nodes with an argument in the class. */
  private readonly parents: number[][] = [];
  /** By node: another node with the same signature stands for it in the table. */
  private readonly shadowed: boolean[] = [];
  private readonly shadowings = new IntList();
  private readonly table = new SignatureTable();
  private readonly pending = new IntList();
  /** For each node, the lengths of the history, the table and the shadowings before it. */
  private readonly births = new IntList();

  /** `onMerge` hears of each class that joins another, by their roots. */
  constructor(private readonly onMerge?: (absorbed: number, root: number) => void) {
    this.add(OPAQUE, []);
    this.add(OPAQUE, []);
  }

  /** The merges that the new node causes wait for `close`. */
  add(symbol: number, args: readonly number[]): number {
    const node = this.symbols.push(symbol) - 1;
    this.births.push(this.history.length);
    this.births.push(this.table.entries.length);
    this.births.push(this.shadowings.length);
    this.args.push(args);
    this.roots.push(node);
    this.nextMember.push(node);
    this.sizes.push(1);
    this.parents.push([]);
    this.shadowed.push(false);
    this.forest.addNode();
    if (symbol !== OPAQUE && this.enter(node)) for (const arg of args) this.parents[this.roots[arg]].push(node);
    return node;
  }

  /** A node with the symbol whose arguments are equal to the given ones, or -1. */
  private find(symbol: number, args: readonly number[], hash: number): number {
    const { roots } = this;
    const { items } = this.table.entries;
    for (let entry = this.table.first(hash); entry >= 0; entry = items[entry + 2]) {
      const node = items[entry];
      if (items[entry + 1] !== hash || this.symbols[node] !== symbol || this.shadowed[node]) continue;
      const own = this.args[node];
      if (this.areEqual(own, args)) return node;
      if (symbol === EQUALS && roots[own[0]] === roots[args[1]] && roots[own[1]] === roots[args[0]]) return node;
    }
    return -1;
  }

  /** Asks for a merge, which `close` makes. */
  equate(first: number, second: number, cause: number): void {
    this.pending.push(first);
    this.pending.push(second);
    this.pending.push(cause);
  }

  /** Makes all merges that follow. Returns false if truth and falsity have become equal. */
  close(): boolean {
    const { pending, roots, sizes } = this;
    for (let at = 0; at < pending.length && roots[TRUTH] !== roots[FALSITY]; at += 3) {
      const first = pending.items[at];
      const second = pending.items[at + 1];
      const one = roots[first];
      const other = roots[second];
      if (one === other) continue;
      if (other <= FALSITY || (one > FALSITY && sizes[one] <= sizes[other])) {
        this.merge(first, second, pending.items[at + 2]);
      } else this.merge(second, first, pending.items[at + 2]);
    }
    pending.length = 0;
    return roots[TRUTH] !== roots[FALSITY];
  }

  /** Undoes merges until the history has the given length. */
  undo(length: number): void {
    const { history, roots, births } = this;
    while (history.length > length) {
      while (births.items[births.length - 3] === history.length) this.removeLast();
      this.unfile(history.pop(), history.pop());
      const parentCount = history.pop();
      const absorbed = history.pop();
      const root = roots[absorbed];
      this.forest.separate(history.pop(), history.pop());
      for (const parents = this.parents[root]; parents.length > parentCount; ) parents.pop();
      this.sizes[root] -= this.sizes[absorbed];
      this.splice(absorbed, root);
      this.relabel(absorbed, absorbed);
    }
  }

  /** Removes all nodes but the truth values. */
  clear(): void {
    this.undo(0);
    while (this.symbols.length > FALSITY + 1) this.removeLast();
    this.decided.length = 0;
  }

  private removeLast(): void {
    const node = this.symbols.length - 1;
    for (const arg of this.args[node]) {
      const parents = this.parents[this.roots[arg]];
      if (parents.at(-1) === node) parents.pop();
    }
    this.unfile(this.births.pop(), this.births.pop());
    this.births.pop();
    this.symbols.pop();
    this.args.pop();
    this.roots.pop();
    this.nextMember.pop();
    this.sizes.pop();
    this.parents.pop();
    this.shadowed.pop();
    this.forest.removeNode();
  }

  /** Takes the shadowings and the table back to earlier lengths. */
  private unfile(shadowings: number, entries: number): void {
    while (this.shadowings.length > shadowings) this.shadowed[this.shadowings.pop()] = false;
    this.table.truncate(entries);
  }

  private merge(from: number, to: number, cause: number): void {
    const { history, roots } = this;
    const absorbed = roots[from];
    const root = roots[to];
    const parents = this.parents[root];
    history.push(from);
    history.push(to);
    history.push(absorbed);
    history.push(parents.length);
    history.push(this.table.entries.length);
    history.push(this.shadowings.length);
    this.forest.join(from, to, cause);
    this.relabel(absorbed, root);
    this.splice(absorbed, root);
    this.sizes[root] += this.sizes[absorbed];
    this.onMerge?.(absorbed, root);
    for (const parent of this.parents[absorbed]) if (!this.shadowed[parent] && this.enter(parent)) parents.push(parent);
    this.work += 16 + this.sizes[absorbed] + 12 * this.parents[absorbed].length;
  }

  private relabel(start: number, root: number): void {
    let member = start;
    do {
      this.roots[member] = root;
      if (root <= FALSITY) this.decided.push(member);
      member = this.nextMember[member];
    } while (member !== start);
  }

  /** Joins two rings, or parts them again. */
  private splice(first: number, second: number): void {
    const next = this.nextMember[first];
    this.nextMember[first] = this.nextMember[second];
    this.nextMember[second] = next;
  }

  /** Files the node under its current signature. Returns false if that was there already, or is of no more use. */
  private enter(node: number): boolean {
    const { roots } = this;
    const symbol = this.symbols[node];
    const args = this.args[node];
    if (symbol === EQUALS && roots[args[0]] === roots[args[1]]) {
      if (roots[node] !== TRUTH) this.equate(node, TRUTH, REFLEXIVE);
      return false;
    }
    const hash = this.hash(symbol, args);
    const twin = this.find(symbol, args, hash);
    if (twin < 0) this.table.add(node, hash);
    else if (twin !== node) {
      this.shadowed[node] = true;
      this.shadowings.push(node);
      this.equate(node, twin, symbol !== EQUALS || this.areEqual(args, this.args[twin]) ? CONGRUENT : CROSSED);
    }
    return twin < 0;
  }

  private areEqual(first: readonly number[], second: readonly number[]): boolean {
    for (let at = 0; at < first.length; at++) if (this.roots[first[at]] !== this.roots[second[at]]) return false;
    return true;
  }

  private hash(symbol: number, args: readonly number[]): number {
    const { roots } = this;
    if (symbol === EQUALS) {
      return mix(mix(1, Math.min(roots[args[0]], roots[args[1]])), Math.max(roots[args[0]], roots[args[1]]));
    }
    let hash = mix(0, symbol);
    for (let at = 0; at < args.length; at++) hash = mix(hash, roots[args[at]]);
    return hash;
  }
}

import type { Clause, Inference } from '../calculus/clause.ts';
import type { Measures } from '../calculus/measures.ts';
import type { Queue } from './strategy.ts';

/** A clause, or an inference whose conclusion is too heavy to be worth building before its turn. */
export type Passive = Clause | Inference;

/** A key is a weight times this, plus the clause's number: among equals the older comes first. */
const NUMBERS = 2 ** 30;
const HEAVIEST = 2 ** 20;

/** The clauses that wait to be given. Each is in all queues, which take turns by their shares. */
export class PassiveSet {
  size = 0;
  #clauses: (Passive | undefined)[] = [];
  #heaps: number[][];
  /** The queue by age needs no heap: no clause before this number is left. */
  #oldest = 0;
  readonly #turns: number[];
  #turn = 0;

  constructor(readonly queues: readonly Queue[]) {
    this.#heaps = queues.map(() => []);
    this.#turns = queues
      .flatMap(({ share }, queue) => Array.from({ length: share }, (_, at) => ({ queue, time: (at + 0.5) / share })))
      .sort((a, b) => a.time - b.time)
      .map(({ queue }) => queue);
  }

  get taken(): number {
    return this.#turn;
  }

  add(clause: Passive, measures: Measures): void {
    const number = this.#clauses.push(clause) - 1;
    this.size++;
    for (let at = 0; at < this.queues.length; at++) {
      const queue = this.queues[at];
      if (isByAge(queue)) continue;
      const weight = Math.min(Math.max(weightOf(measures, queue), 0), HEAVIEST);
      push(this.#heaps[at], (isPreferred(measures, queue) ? weight : weight + HEAVIEST) * NUMBERS + number);
    }
  }

  take(): Passive | undefined {
    if (this.size === 0) return undefined;
    const at = this.#turns[this.#turn++ % this.#turns.length];
    for (;;) {
      const number = isByAge(this.queues[at]) ? this.#oldest++ : pop(this.#heaps[at]) % NUMBERS;
      const clause = this.#clauses[number];
      if (!clause) continue;
      this.#clauses[number] = undefined;
      this.size--;
      return clause;
    }
  }

  /** Discards all but the clauses that would be taken first, and returns those. */
  keepBest(count: number): Passive[] {
    const all = this.#clauses.slice();
    const heaps = this.#heaps.map((heap) => heap.slice());
    for (let taken = 0; taken < count; taken++) this.take();
    const best: Passive[] = [];
    const numbers = all.map((clause, number) => (clause && !this.#clauses[number] ? best.push(clause) - 1 : -1));
    this.#heaps = heaps.map((heap) => {
      const kept: number[] = [];
      for (const key of heap)
        if (numbers[key % NUMBERS] >= 0) push(kept, key - (key % NUMBERS) + numbers[key % NUMBERS]);
      return kept;
    });
    this.#clauses = best.slice();
    this.#oldest = 0;
    this.size = best.length;
    return best;
  }
}

function isByAge({ by, prefer }: Queue): boolean {
  return by === 'age' && prefer === undefined;
}

function weightOf({ size, open, cost, negativeCost, length, depth }: Measures, { by }: Queue): number {
  switch (by) {
    case 'age':
      return 0;
    case 'symbols':
      return 2 * size - open;
    case 'variables':
      return 2 * size + open;
    case 'depth':
      return size + 3 * depth;
    case 'cost':
      return cost;
    case 'conclusion':
      return 3 * cost - 2 * negativeCost;
    case 'mean':
      return Math.ceil((8 * cost) / (length + 3));
    case 'length':
      return cost + 60 * length;
  }
}

function isPreferred({ open, length, negatives, supported }: Measures, { prefer }: Queue): boolean {
  switch (prefer) {
    case undefined:
      return true;
    case 'supported':
      return supported;
    case 'unit':
      return length === 1;
    case 'ground':
      return open === 0;
    case 'negative':
      return negatives === length;
    case 'positive':
      return negatives === 0;
    case 'horn':
      return length - negatives <= 1;
  }
}

function push(heap: number[], key: number): void {
  let at = heap.length;
  heap.push(key);
  for (; at > 0 && heap[(at - 1) >> 1] > key; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
  heap[at] = key;
}

function pop(heap: number[]): number {
  const least = heap[0];
  const key = heap.pop() as number;
  if (heap.length === 0) return least;
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && heap[child + 1] < heap[child]) child++;
    if (heap[child] >= key) break;
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = key;
  return least;
}

import type { Clause } from '@craigtab/tableau';
import { GroundSearch } from './ground/ground-search.ts';
import type { GroundLiteral, Instance } from './ground/instance.ts';
import { GroundBank, type Node } from './ground-bank.ts';
import type { Meter } from './meter.ts';
import { TupleTable } from './tuple-table.ts';

/** What has been made on any branch so far. It only grows, and the search gets each instance once. */
export class InstanceStore {
  readonly bank = new GroundBank();
  readonly search: GroundSearch;
  /** Without the instances of the axioms of equality. */
  readonly instances: Instance[] = [];
  /** Terms that are in the domain on each branch. */
  readonly terms = new Set<Node>();
  /** Atoms that would help to close a branch if they were facts. */
  readonly wanted = new Set<Node>();
  readonly #known = new TupleTable();
  readonly #meter: Meter;

  constructor(meter: Meter) {
    this.#meter = meter;
    this.search = new GroundSearch(this.bank.sizes, meter);
  }

  get size(): number {
    return this.#known.size;
  }

  add(clause: Clause, literals: readonly GroundLiteral[]): void {
    const instance = this.addAxiom(clause, literals);
    if (instance) this.instances.push(instance);
  }

  /** Returns the instance if it is new. */
  addAxiom(clause: Clause, literals: readonly GroundLiteral[]): Instance | undefined {
    const { size } = this;
    this.#meter.steps += 4 + 2 * literals.length;
    if (this.#known.add(0, literals) < size) return undefined;
    const instance = { clause, literals: this.#known.items[size] };
    this.search.add(instance);
    return instance;
  }
}

/**
 * Refutations that make other accesses (the paper's section 13.1). Each is minimal: none of its accesses can be left
 * out. A cheaper one must do without some access of the last, or make it for less, so each of those is banned in turn.
 */
import type { Metered } from '@craigtab/prover-kit';
import type { Atom } from '@craigtab/syntax';
import { type Refutation, triggersOf } from './refutation.ts';
import { type Bounds, fetchedBy, Run, type Settings } from './run.ts';

/** The facts that are fetched, with the cost of each. As a ban: the cost from which a fact may not be fetched. */
type Accesses = ReadonlyMap<Atom, number>;

interface Solution {
  readonly refutation: Refutation;
  readonly accesses: Accesses;
  readonly cost: number;
}

/** Beyond this, a refutation is taken as it is: better a needless access than no answer in time. */
const MOST_MINIMIZING_WORK = 10_000_000;

export class Alternatives {
  /** The work of all runs so far. */
  work = 0;
  readonly #found: Solution[] = [];
  /** Bans that leave no refutation. */
  readonly #hopeless: Accesses[] = [];

  constructor(
    private readonly settings: Settings,
    /** A chase may never end, so one that takes more than this counts as failed. */
    private readonly workPerRun: number,
  ) {}

  /** Yields the first refutation made minimal, then the others, with numbers for the work in between. */
  *from(first: Refutation): Generator<Solution | number, void> {
    const pending: Accesses[] = [new Map()];
    const seen = new Set<string>();
    this.#found.push(yield* this.#minimal(first));
    yield this.#found[0];
    for (const bans of pending) {
      const bookkeeping = 20 * (1 + bans.size) * (this.#found.length + this.#hopeless.length);
      this.work += bookkeeping;
      yield bookkeeping;
      const allows = (fetched: Atom, cost: number): boolean => cost < (bans.get(fetched) ?? Number.POSITIVE_INFINITY);
      if (this.#isHopeless(allows)) continue;
      let solution = this.#found.find(({ accesses }) => [...accesses].every((access) => allows(...access)));
      if (!solution) {
        const refutation = yield* this.#refute(allows);
        if (!refutation) {
          this.#hopeless.push(bans);
          continue;
        }
        solution = yield* this.#minimal(refutation);
        this.#found.push(solution);
        yield solution;
      }
      for (const [fetched, cost] of dearestFirst(solution.accesses)) {
        const more = new Map(bans).set(fetched, cost);
        const key = [...more]
          .map(([{ id }, from]) => `${id}:${from}`)
          .sort()
          .join();
        if (!seen.has(key)) pending.push(more);
        seen.add(key);
      }
    }
  }

  #isHopeless(allows: (fetched: Atom, cost: number) => boolean): boolean {
    return this.#hopeless.some((bans) => [...bans].every(([fetched, cost]) => !allows(fetched, cost)));
  }

  *#refute(allows: Bounds['allows']): Metered<Refutation | undefined> {
    const outcome = yield* new Run(this.settings, { allows, work: this.workPerRun }).outcome();
    this.work += outcome.work;
    return outcome.end === 'closed' ? outcome.refutation : undefined;
  }

  *#minimal(refutation: Refutation): Metered<Solution> {
    let best = this.#solution(refutation);
    const limit = this.work + MOST_MINIMIZING_WORK;
    for (const [dropped] of dearestFirst(best.accesses)) {
      if (this.work > limit) break;
      const { accesses } = best;
      const allows = (fetched: Atom, cost: number): boolean =>
        fetched !== dropped && cost <= (accesses.get(fetched) ?? -1);
      if (!accesses.has(dropped) || this.#isHopeless(allows)) continue;
      const smaller = yield* this.#refute(allows);
      if (smaller) best = this.#solution(smaller);
    }
    return best;
  }

  #solution(refutation: Refutation): Solution {
    const accesses = new Map<Atom, number>();
    for (const trigger of triggersOf(refutation)) {
      const cost = this.settings.costOf(trigger.rule);
      if (cost !== undefined) accesses.set(fetchedBy(trigger), Math.max(cost, accesses.get(fetchedBy(trigger)) ?? 0));
    }
    return { refutation, accesses, cost: [...accesses.values()].reduce((sum, cost) => sum + cost, 0) };
  }
}

const dearestFirst = (accesses: Accesses): [Atom, number][] => [...accesses].sort((a, b) => b[1] - a[1]);

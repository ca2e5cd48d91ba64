import type { Metered } from '@craigtab/prover-kit';
import { TURN } from '@craigtab/prover-kit';
import type { Model } from '@craigtab/syntax';
import { Encoding } from './encoding.ts';
import type { Domain, FlatProblem } from './flat-problem.ts';
import { readModel } from './read-model.ts';
import { enlarged, SizeQueue, type Sizes } from './sizes.ts';

export type Outcome = { status: 'found'; model: Model } | { status: 'gave-up'; reason: string };

/** The work that scouting gives the solver for one size, beyond what writing its clauses took. */
const SCOUTING_PATIENCE = 30 * TURN;

/** Two searches through the sizes, which are meant to take turns. */
export class ModelSearch {
  /** The propagations for the sizes that are done with. */
  inferences = 0;
  /** The sizes that the thorough search has reached, while it runs. */
  private current: Sizes | undefined;

  constructor(
    private readonly problem: FlatProblem,
    private readonly maxSize: number,
    private readonly mostBytes: number,
  ) {}

  /** Settles each size before it goes on to larger ones. */
  *thorough(): Metered<Outcome> {
    const queue = new SizeQueue(this.problem.domains);
    let reason = 'found that there is no finite model';
    for (this.current = queue.take(); this.current; this.current = queue.take()) {
      if (this.current.some((size) => size > this.maxSize)) {
        reason = `found no model with at most ${this.maxSize} elements of each sort`;
        continue;
      }
      const answer = yield* this.attempt(this.current, Infinity);
      if (Array.isArray(answer)) queue.grow(this.current, answer);
      else if (answer) return { status: 'found', model: answer };
      else reason = 'reached its limit on memory';
    }
    return { status: 'gave-up', reason };
  }

  /** Tries larger sizes briefly. A size that is just too small can be as hard to refute as a pigeonhole problem. */
  *scouting(): Metered<Outcome> {
    for (let sizes = this.current; sizes && this.current; ) {
      const next = enlarged(this.problem.domains, sizes);
      if (next.join() === sizes.join() || next.some((size) => size > this.maxSize)) break;
      sizes = next;
      const answer = yield* this.attempt(sizes, SCOUTING_PATIENCE);
      if (!answer) break;
      if (!Array.isArray(answer)) return { status: 'found', model: answer };
    }
    return { status: 'gave-up', reason: 'found no larger model' };
  }

  /** A model, or the domains that may be too small for one; nothing if it takes too much memory. */
  private *attempt(sizes: Sizes, patience: number): Metered<Model | Domain[] | undefined> {
    const encoding = new Encoding(this.problem, sizes, this.mostBytes);
    const answer = yield* encoding.solve(patience);
    this.inferences += encoding.engine.trail.propagations;
    return answer === true ? yield* readModel(encoding) : answer;
  }
}

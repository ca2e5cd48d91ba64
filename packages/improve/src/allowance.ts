import type { Checkpoint } from '@craigtab/syntax';

const CHECKED_EVERY = 32_768;

/** A budget of counted steps, so that results do not depend on the machine. A step is about one unit propagation. */
export class Allowance {
  #spent = 0;
  #driesUpAt = Number.POSITIVE_INFINITY;

  constructor(
    private readonly limit: number,
    private readonly checkpoint?: Checkpoint,
    private readonly whole?: Allowance,
  ) {}

  get left(): number {
    if (this.#spent >= this.#driesUpAt) return 0;
    return Math.min(this.limit - this.#spent, this.whole?.left ?? Number.POSITIVE_INFINITY);
  }

  get exhausted(): boolean {
    return this.left <= 0;
  }

  spend(steps: number): void {
    const before = this.#spent;
    this.#spent += steps;
    this.whole?.spend(steps);
    if (Math.floor(before / CHECKED_EVERY) !== Math.floor(this.#spent / CHECKED_EVERY)) this.checkpoint?.();
  }

  /** All that is left is lost after this many more steps, unless this is called again. */
  expectGainWithin(steps: number): void {
    this.#driesUpAt = this.#spent + steps;
  }

  /** A budget that draws on this one, up to a share of what is left. */
  share(fraction: number): Allowance {
    return new Allowance(fraction * this.left, undefined, this);
  }
}

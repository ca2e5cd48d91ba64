import type { Checkpoint } from '@craigtab/syntax';

const CHECKED_EVERY = 32_768;

/** A budget of counted steps, so that results do not depend on the machine. A step is about one unit propagation. */
export class Allowance {
  #spent = 0;

  constructor(
    private readonly limit: number,
    private readonly checkpoint?: Checkpoint,
    private readonly whole?: Allowance,
  ) {}

  get left(): number {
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

  /** A budget that draws on this one, up to a share of what is left. */
  share(fraction: number): Allowance {
    return new Allowance(fraction * this.left, undefined, this);
  }
}

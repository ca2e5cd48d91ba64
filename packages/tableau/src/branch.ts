import type { Literal } from '@craigtab/syntax';
import type { Side } from './clause.ts';

/** The literals on the current branch of a depth-first walk, with their sides. */
export class Branch {
  readonly #counts = { left: new Map<Literal, number>(), right: new Map<Literal, number>() };

  enter(literal: Literal, side: Side): void {
    this.#counts[side].set(literal, (this.#counts[side].get(literal) ?? 0) + 1);
  }

  leave(literal: Literal, side: Side): void {
    this.#counts[side].set(literal, (this.#counts[side].get(literal) ?? 0) - 1);
  }

  has(literal: Literal, side: Side): boolean {
    return (this.#counts[side].get(literal) ?? 0) > 0;
  }
}

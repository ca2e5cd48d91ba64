/** A computation that yields at the end of each turn. */
export type Pausable<Result> = Generator<void, Result, void>;

const STEPS_IN_A_TURN = 20_000;

/** Counts the work of a search, so that its turns do not depend on the clock. */
export class Meter {
  steps = 0;
  inferences = 0;
  #turnEnds = STEPS_IN_A_TURN;

  /** Records some steps, and says whether the turn is over. */
  spend(steps: number): boolean {
    this.steps += steps;
    if (this.steps < this.#turnEnds) return false;
    this.#turnEnds = this.steps + STEPS_IN_A_TURN;
    return true;
  }
}

/** The result of the work, if it comes within so many turns. */
export function* within<Result>(turns: number, work: Pausable<Result>): Pausable<Result | undefined> {
  for (let turn = 0; turn < turns; turn++) {
    const step = work.next();
    if (step.done) return step.value;
    yield;
  }
  return undefined;
}

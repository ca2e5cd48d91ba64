/** When to restart, and which learned clauses to forget. */
import { ACTIVITY, type ClauseStore, GARBAGE, GLUE, LITERALS, PERMANENT } from './clause-store.ts';
import type { Trail } from './trail.ts';

const RESTART_UNIT = 100;
/** Learned clauses with at most this glue are kept for good. */
export const CORE_GLUE = 2;

/** Restarts follow the Luby sequence 1, 1, 2, 1, 1, 2, 4, …, here by Knuth's reluctant doubling. */
export class Restarts {
  private run = 1;
  private factor = 1;
  private conflicts = 0;

  /** Counts a conflict. */
  isDue(): boolean {
    if (++this.conflicts < this.factor * RESTART_UNIT) return false;
    this.conflicts = 0;
    if ((this.run & -this.run) === this.factor) {
      this.run++;
      this.factor = 1;
    } else this.factor *= 2;
    return true;
  }
}

/** The number of conflicts until the next sweep. A sweep reads all clauses, so it is rarer if there are many. */
export function sweepInterval(conflicts: number, clauses: number): number {
  return 300 + Math.floor(2 * Math.sqrt(conflicts)) + (clauses >> 6);
}

/**
 * Deletes the less active half of the learned clauses, and clauses that are true at level 0. The remaining activities
 * are divided by `scale`.
 */
export function forget(store: ClauseStore, trail: Trail, scale: number): void {
  const { words, floats } = store;
  const { values, levels, reasons } = trail;
  const learned: number[] = [];
  for (let clause = 0; clause < store.end; clause = store.next(clause)) {
    floats[clause + ACTIVITY] /= scale;
    if (words[clause + GLUE] === GARBAGE || store.impliedBy(clause, reasons)) continue;
    for (let at = clause + LITERALS; at < clause + LITERALS + 2; at++) {
      if (values[words[at]] > 0 && levels[words[at] >> 1] === 0) words[clause + GLUE] = GARBAGE;
    }
    if (words[clause + GLUE] > PERMANENT) learned.push(clause);
  }
  const worth = (clause: number): number => Math.fround(floats[clause + ACTIVITY] / words[clause + GLUE]);
  const median = Float32Array.from(learned.map(worth)).sort()[learned.length >> 1];
  for (const clause of learned) if (worth(clause) < median || median === 0) words[clause + GLUE] = GARBAGE;
  trail.work += store.end;
  store.sweep(reasons);
}

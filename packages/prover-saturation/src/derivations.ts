import type { Step } from '@craigtab/replay';
import type { Clause, SearchEnd } from '@craigtab/tableau';
import { derivationOf } from './search/derivation.ts';
import { Input } from './search/input.ts';
import { Run, TURN } from './search/run.ts';
import { SCHEDULE, type Slice } from './search/schedule.ts';

/** The end of a turn, or a derivation of the empty clause. */
export interface DerivationEvent {
  readonly refutation?: Step;
  readonly inferences: number;
}

export const DEFAULT_CAPACITY = 2_000_000;
/** In each round a strategy gets this many times as far as in the round before. */
const GROWTH = 3;
/** A run that is converging gets this many times its turns. */
const EXTENSION = 8;

/**
 * Searches for refutations by superposition, at most one with each strategy. Equality is built in, so its axioms are
 * not needed. `capacity` bounds the number of terms and clauses in memory, and `skip` starts the schedule further on.
 */
export function* derivations(
  clauses: readonly Clause[],
  { capacity = DEFAULT_CAPACITY, skip = 0 }: { capacity?: number; skip?: number } = {},
): Generator<DerivationEvent, SearchEnd, void> {
  const input = new Input();
  let work = 0;
  for (const clause of clauses) {
    if (clause.origin.kind !== 'equality') work += input.add(clause);
    if (work < TURN) continue;
    work = 0;
    yield { inferences: 0 };
  }

  let inferences = 0;
  let refuted = false;
  /** The strategies that have not ended, each with its run if that is small enough to be kept for the next round. */
  const open = new Map<Slice, Run | undefined>(
    SCHEDULE.map((_, at) => [SCHEDULE[(at + skip) % SCHEDULE.length], undefined]),
  );
  for (const slice of SCHEDULE) if (slice.isForHorn && (input.hasEquations || !input.isHorn)) open.delete(slice);
  // A large input takes many turns before the search has begun.
  for (let scale = Math.max(1, input.entries.length / 5000); open.size > 0; scale *= GROWTH) {
    for (const [slice, kept] of open) {
      const run = kept ?? new Run(input, slice, capacity);
      let going = true;
      while (going && run.turns < scale * slice.turns * (run.isConverging ? EXTENSION : 1)) {
        const before = run.inferences;
        going = run.turn();
        inferences += run.inferences - before;
        if (going) yield { inferences };
      }
      if (going) {
        open.set(slice, run.size < capacity / (2 * SCHEDULE.length) ? run : undefined);
        continue;
      }
      open.delete(slice);
      if (run.complete && !run.refutation) return { status: 'satisfiable' };
      refuted ||= run.refutation !== undefined;
      yield { inferences, refutation: run.refutation && derivationOf(run.refutation, run) };
    }
  }
  if (refuted) return { status: 'gave-up', reason: 'Each strategy has ended; there is no further refutation to find.' };
  return {
    status: 'gave-up',
    reason: 'Clauses had to be discarded for their size or number, and the rest has no refutation.',
  };
}

import { SeenTableaux } from '@craigtab/prover-kit';
import { replay } from '@craigtab/replay';
import { LimitError } from '@craigtab/syntax';
import { defineBackend } from '@craigtab/tableau';
import { DEFAULT_CAPACITY, derivations } from './derivations.ts';

/** The backend that refutes by ordered superposition with rewriting, and replays each refutation as a tableau. */
export const saturation = defineBackend({
  name: 'saturation',
  description: 'Ordered superposition with rewriting, under a schedule of strategies',
  options: {
    capacity: { description: 'The number of terms and clauses to hold in memory at most', default: DEFAULT_CAPACITY },
    skip: { description: 'The number of strategies to move from the start of the schedule to its end', default: 0 },
  },
  isComplete: () => true,
  *search(clauses, _budget, options) {
    const search = derivations(clauses, options);
    const seen = new SeenTableaux();
    let found = false;
    let tooLarge: LimitError | undefined;
    for (let event = search.next(); ; event = search.next()) {
      if (event.done) return tooLarge && !found ? { status: 'gave-up', reason: tooLarge.message } : event.value;
      const { refutation, inferences } = event.value;
      try {
        const tableau = refutation && (yield* replay(refutation, clauses));
        found ||= tableau !== undefined;
        yield tableau && seen.add(tableau) ? { tableau, inferences } : { inferences };
      } catch (error) {
        // Another strategy may find a refutation with fewer instances.
        if (!(error instanceof LimitError)) throw error;
        tooLarge = error;
      }
    }
  },
});

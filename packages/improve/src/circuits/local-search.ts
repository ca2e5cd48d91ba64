/**
 * Local search in the room between the sides. Changes are tried on sample models, which is cheap. Only a circuit that
 * beats the best goes to the solver, and if it fails there, the model that it gets wrong joins the samples.
 */

import type { Allowance } from '../allowance.ts';
import { CHANCE } from '../tuning.ts';
import type { Circuit, Input } from './circuit.ts';
import { pruned, type Random, rebuilt } from './rewrite.ts';
import { Samples } from './samples.ts';
import type { Separation } from './separation.ts';

/** With more inputs, making a sample hard costs more calls of the solver than it saves. */
const MOST_HARDENED = 40;
/** The search strays no more atoms than this above the best circuit. */
const MOST_UPHILL = 2;

/**
 * Yields ever cheaper circuits that separate the sides, over inputs that include those of the start. It ends when the
 * work does, or after `patience(cost)` changes without a gain.
 */
export function* localSearch(
  separation: Separation,
  start: Circuit,
  inputs: readonly Input[],
  patience: (cost: number) => number,
  work: Allowance,
): Generator<Circuit, void> {
  const samples = new Samples(inputs, work);
  const random = randomSequence();
  let [best, current] = [start, start];
  let isPruned = false;
  for (let idle = 0; best.cost > 0 && idle <= patience(best.cost) && !work.exhausted; ) {
    const changed = isPruned ? rebuilt(current, samples.care, samples, random) : current;
    if (isPruned) idle++;
    isPruned = true;
    if (!changed) continue;
    const trial = pruned(changed, samples.care, samples);
    if (trial.cost >= best.cost) {
      if (trial.cost <= current.cost || (trial.cost <= best.cost + MOST_UPHILL && random() < CHANCE.uphill))
        current = trial;
      continue;
    }
    const verdict = separation.separates(trial, work);
    if (verdict === true) {
      [best, idle] = [trial, 0];
      yield best;
    } else if (verdict)
      samples.add(inputs.length > MOST_HARDENED ? verdict : separation.hardest(verdict, inputs, work));
    [current, isPruned] = [best, false];
  }
}

/** A linear congruential generator, with the constants of Numerical Recipes. */
function randomSequence(): Random {
  let state = 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 8) / 2 ** 24;
  };
}

import { type ConversionStep, conversionSteps } from '@craigtab/convert';
import { drawingOf } from '@craigtab/draw';
import { partialInterpolants } from '@craigtab/interpolate';
import { formulasOf, LimitError, theoriesIn } from '@craigtab/syntax';
import type { Proved } from 'craigtab';
import type { Stage } from '../outcome.ts';
import { shownTableau } from './exports.ts';

/** More than a picture holds. */
const MOST_NODES = 60_000;

/** The stages of a proof's conversion by number, each made when it is first asked for. Stage 0 is the proof itself. */
export function stagesOf(proof: Proved): (index: number) => Stage {
  const [tableau, { clauses }] = [shownTableau(proof), proof];
  // The conversions serve Horn and access interpolants, which have no theories.
  const hasTheory = theoriesIn(formulasOf(proof.entailment)).length > 0;
  const steps: Iterator<ConversionStep> = hasTheory ? [].values() : conversionSteps(tableau, { maxNodes: MOST_NODES });
  const made: ConversionStep[] = [];
  let limit: LimitError | undefined;

  const makeUpTo = (count: number): void => {
    try {
      while (made.length < count) {
        const { done, value } = steps.next();
        if (done) return;
        made.push(value);
      }
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      limit = error;
    }
  };

  return (index) => {
    // One step ahead, to know whether this is the last.
    makeUpTo(index + 1);
    if (index > made.length) return { message: limit?.message ?? 'There is no further step.' };
    const step = index > 0 ? made[index - 1] : undefined;
    const shown = step?.tableau ?? tableau;
    const title = step ? `Step ${index}: ${step.conversion}` : 'As found';
    const drawing = drawingOf(shown, { clauses, notes: partialInterpolants(shown, clauses) });
    return { title, drawing, isLast: index === made.length && !limit };
  };
}

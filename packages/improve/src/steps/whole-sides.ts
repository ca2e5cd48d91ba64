import { vocabularyFault } from '@craigtab/extract';
import { and, type Entailment, type Formula, negate, type Vocabulary } from '@craigtab/syntax';

/**
 * If the formulas that a proof uses of one side are wholly in the shared vocabulary, they are an interpolant as they
 * stand, negated on the right. That bounds the result by the size of the input, however long the proof is.
 */
export function wholeSides({ left, right }: Entailment, shared: Vocabulary, toBeat: number): Formula[] {
  const [f, notG] = [left, right].map((side) => and(side.map(({ formula }) => formula)));
  return [f, negate(notG)].filter((side) => side.size < toBeat && !vocabularyFault(side, shared));
}

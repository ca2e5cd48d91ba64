export { isLemma, type Justification } from './is-lemma.ts';
export { divisionLemmas, farkas, integerSplit, trichotomy } from './lemmas.ts';
export {
  type Constraint,
  constraintOf,
  divisionIn,
  type Linear,
  linearOf,
  numberOf,
  weightedSum,
} from './linear.ts';
export { isOverIntegers, rounded, scaled, scaleOf } from './normal-form.ts';
export { roundedDown } from './rounded-down.ts';
export { solvedFor } from './solved-for.ts';
export { Spelling } from './spelling.ts';

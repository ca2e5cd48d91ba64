export { withoutPredicate } from './ackermann.ts';
export { counterQuery } from './counter-query.ts';
export type { Helpers, Turns } from './forget.ts';
export { forgetBesideQuantifiers, withoutQuantifiers, withVariables } from './without-quantifiers.ts';
export { withWitnesses } from './witnesses.ts';

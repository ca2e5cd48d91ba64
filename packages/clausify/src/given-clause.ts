import { type Formula, freeVariables, isLiteral, type Literal } from '@craigtab/syntax';
import { linked } from './miniscope.ts';

/** A longer one may be named when it is met again. */
const LONGEST = 256;

/** The literals of a sentence that is a clause already, in the order that the long way would give them. */
export function givenClause(sentence: Formula): readonly Literal[] | undefined {
  const body = sentence.kind === 'forall' ? sentence.body : sentence;
  if (isLiteral(body)) return [body];
  if (body.kind !== 'or' || body.operands.length > LONGEST || !body.operands.every(isLiteral)) return undefined;
  // Two literals keep their order, whether or not a variable links them.
  return body.ground || body.operands.length < 3 ? body.operands : linked(body.operands, freeVariables).flat();
}

import { type Formula, freeVariables, isLiteral, type Literal } from '@craigtab/syntax';
import { LARGEST_REPEATED } from './definitions.ts';
import { linked } from './miniscope.ts';

/** The literals of a sentence that is a clause already, in the order that the long way would give them. */
export function givenClause(sentence: Formula): readonly Literal[] | undefined {
  const body = sentence.kind === 'forall' ? sentence.body : sentence;
  if (isLiteral(body)) return [body];
  if (body.kind !== 'or' || body.operands.length > LARGEST_REPEATED || !body.operands.every(isLiteral))
    return undefined;
  // Two literals keep their order, whether or not a variable links them.
  return body.ground || body.operands.length < 3 ? body.operands : linked(body.operands, freeVariables).flat();
}

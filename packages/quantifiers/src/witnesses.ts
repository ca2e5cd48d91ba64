import { Spelling } from '@craigtab/arithmetic';
import {
  complement,
  freeVariables,
  isNumeric,
  type Literal,
  type Substitution,
  substitute,
  type Term,
  type Variable,
} from '@craigtab/syntax';
import type { Values } from './expressions.ts';
import { periodOf, projectNumber } from './project-number.ts';

/**
 * An instance of a clause that says more than the values at which it is false. A number that is only compared becomes a
 * term for its nearest bound, and one that is an argument becomes what `termFor` gives.
 */
export function withWitnesses(
  clause: readonly Literal[],
  falsifying: Substitution,
  values: Values,
  termFor: (value: Term) => Term,
): Substitution {
  const spelling = new Spelling();
  const chosen = new Map<Variable, Term>([...falsifying.keys()].map((variable) => [variable, variable]));
  const falsifyingValue: Values = (expression) => values(substitute(expression as Term, falsifying));
  const isCompared = (x: Variable): boolean =>
    isNumeric(x.sort) && clause.every((literal) => periodOf(x, literal) !== undefined);
  let cube = clause.map(complement);
  for (const [x, value] of [...falsifying].sort(([a], [b]) => Number(isCompared(a)) - Number(isCompared(b)))) {
    const own = cube.filter((literal) => freeVariables(literal).includes(x));
    const isLinear = isNumeric(x.sort) && own.every((literal) => periodOf(x, literal));
    const term = isLinear
      ? projectNumber(x, own, falsifyingValue, spelling).witness
      : isNumeric(x.sort)
        ? termFor(value)
        : value;
    const step = new Map([[x, term]]);
    cube = cube.map((literal) => substitute(literal, step));
    for (const [variable, earlier] of chosen) chosen.set(variable, substitute(earlier, step));
  }
  return chosen;
}

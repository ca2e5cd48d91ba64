import { linearOf, Spelling } from '@craigtab/arithmetic';
import {
  complement,
  type Expression,
  equals,
  freeVariables,
  isNumeric,
  type Literal,
  type Substitution,
  subexpressions,
  substitute,
  type Term,
  type Variable,
} from '@craigtab/syntax';
import type { Values } from './expressions.ts';
import { periodOf, projectNumber } from './project-number.ts';

const isArithmetic = (part: Expression): boolean => 'symbol' in part && part.symbol.origin === 'arithmetic';
const isEquation = (literal: Literal): boolean => literal.kind === 'atom' && literal.symbol.origin === 'equality';

/**
 * An instance of a clause that says more than the values at which it is false. A number that is only compared becomes a
 * term for its nearest bound. An argument becomes what `termFor` gives, and one that is a sum is solved for its variable.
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
  const sums = [...subexpressions(clause)]
    .flatMap((part) => ('symbol' in part && !isArithmetic(part) && part.symbol.origin !== 'equality' ? part.args : []))
    .filter((arg) => !arg.ground && isArithmetic(arg));
  const collected = (term: Term): Term => (isArithmetic(term) ? spelling.term(linearOf([term, 1]), term.sort) : term);
  let cube = [...clause.map(complement), ...sums.map((sum) => equals(sum, termFor(falsifyingValue(sum) as Term)))];
  for (const [x, value] of [...falsifying].sort(([a], [b]) => Number(isCompared(a)) - Number(isCompared(b)))) {
    const own = cube.filter((literal) => freeVariables(literal).includes(x));
    const linear = isNumeric(x.sort) ? own.filter((literal) => periodOf(x, literal)) : [];
    const isLinear = isNumeric(x.sort) && (linear.length === own.length || linear.some(isEquation));
    const term = isLinear
      ? projectNumber(x, linear, falsifyingValue, spelling).witness
      : isNumeric(x.sort)
        ? termFor(value)
        : value;
    const step = new Map([[x, term]]);
    cube = cube.map((literal) => substitute(literal, step));
    for (const [variable, earlier] of chosen) chosen.set(variable, collected(substitute(earlier, step)));
  }
  return chosen;
}

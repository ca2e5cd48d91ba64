/** The theory Core: the connectives, `=`, `distinct` and `ite`, for formulas and for terms. */
import {
  and,
  connective,
  type Expression,
  equals,
  FALSE,
  type Formula,
  iff,
  implies,
  not,
  or,
  TRUE,
} from '../logic/formula.ts';
import type { Sort } from '../logic/functor.ts';
import type { Term } from '../logic/term.ts';
import { TRUTH } from '../logic/truth-values.ts';
import { distinct, MOST_DISTINCT } from '../read/distinct.ts';
import { inOneSort } from '../read/numbers.ts';
import type { Choices } from './choices.ts';
import { type SExpression, SmtError } from './s-expressions.ts';

export const sortOf = (value: Expression): Sort => ('sort' in value ? value.sort : TRUTH);

export function applyCore(head: SExpression, given: readonly Expression[], choices: Choices): Expression {
  const name = head.text;
  if ((name === 'and' || name === 'or') && given.every((arg): arg is Formula => !('sort' in arg)))
    return connective(name, given);
  const terms = given.slice(Number(name === 'ite'));
  const args = terms.every((arg): arg is Term => 'sort' in arg)
    ? [...given.slice(0, -terms.length), ...inOneSort(terms)]
    : given;
  const require = (holds: boolean, wanted: string): void => {
    if (!holds) throw new SmtError(`Expected ${wanted} for ${name}.`, head);
  };
  const formulas = args as readonly Formula[];
  const same = (left: Expression, right: Expression): Formula =>
    'sort' in left ? equals(left, right as Term) : iff(left, right as Formula);

  if (name === 'ite') {
    require(args.length === 3 &&
      sortOf(args[0]) === TRUTH &&
      sortOf(args[1]) === sortOf(args[2]), 'a Bool and two arguments of one sort');
    const [condition, then, otherwise] = formulas;
    if ('sort' in args[1]) return choices.choose(condition, args[1], args[2] as Term);
    return and([implies(condition, then), or([condition, otherwise])]);
  }
  if (name === '=' || name === 'distinct') {
    require(args.length > 1 &&
      args.every((arg) => sortOf(arg) === sortOf(args[0])), 'two or more arguments of one sort');
    if (name === '=') return and(args.slice(1).map((right, at) => same(args[at], right)));
    require(args.length <= MOST_DISTINCT, `no more than the limit of ${MOST_DISTINCT} arguments`);
    return distinct(args, same);
  }
  if (name === 'true' || name === 'false') {
    require(args.length === 0, 'no arguments');
    return name === 'true' ? TRUE : FALSE;
  }
  require(args.every((arg) => sortOf(arg) === TRUTH), 'arguments of the sort Bool');
  if (name === 'not') {
    require(args.length === 1, 'one argument');
    return not(formulas[0]);
  }
  require(args.length > 1, 'two or more arguments');
  if (name === 'xor') return formulas.reduce((left, right) => not(iff(left, right)));
  return formulas.reduceRight((conclusion, premise) => implies(premise, conclusion));
}

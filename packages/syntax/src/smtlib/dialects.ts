/** The commands that ask for interpolants, as SMTInterpol, OpenSMT, cvc5, Z3, MathSAT and Princess have them. */
import { type Formula, not } from '../logic/formula.ts';
import { BOOLEAN } from '../logic/functor.ts';
import { TRUTH } from '../logic/truth-values.ts';
import { didYouMean } from '../nearest.ts';
import type { Statement } from '../problem.ts';
import { attributesOf } from './attributes.ts';
import type { Declarations } from './declarations.ts';
import { smtSymbol } from './names.ts';
import { type Partition, readPartitions } from './partitions.ts';
import { isWord, itemsIn, nameIn, type SExpression, SmtError } from './s-expressions.ts';
import type { SmtRequest } from './session-types.ts';

export interface Assertion {
  readonly statement: Statement;
  readonly term: SExpression;
}

interface Context {
  readonly assertions: readonly Assertion[];
  readonly declarations: Declarations;
  statement(term: SExpression, name: string, sign?: (formula: Formula) => Formula): Statement;
}

const sequenceOf = (parts: readonly (readonly Statement[])[]): Partition[] =>
  parts.map((statements, at) => ({ statements, children: at > 0 ? [at - 1] : [] }));

const byAttribute = (assertions: readonly Assertion[], keyword: string): [string, Statement][] =>
  assertions.flatMap(({ statement, term }) =>
    attributesOf(term, keyword).map(({ text }): [string, Statement] => [text, statement]),
  );

/** `get-interpolants`. Without arguments each assertion is a partition, as in Princess. */
export function readInterpolants(command: SExpression, { assertions }: Context): SmtRequest {
  const partitions =
    command.items.length === 1 && assertions.length > 1
      ? sequenceOf(assertions.map(({ statement }) => [statement]))
      : readPartitions(command, new Map(byAttribute(assertions, ':named')));
  return { kind: 'get-interpolants', partitions, reply: 'list' };
}

/** `get-interpolant`, whose arguments tell whose command it is. */
export function readInterpolant(command: SExpression, context: Context): SmtRequest {
  const [, first, second, ...more] = command.items;
  if (first?.kind === 'list' && !second) return forGroups(first, context.assertions);
  const named = new Map(byAttribute(context.assertions, ':named'));
  if (second && [first, second, ...more].every((item) => item.kind !== 'list' && named.has(item.text)))
    return { kind: 'get-interpolants', partitions: readPartitions(command, named), reply: 'tagged' };
  if (more.length > 0 && named.has(first.text)) readPartitions(command, named);
  itemsIn(command, '(get-interpolant name term), without a grammar', 3);
  if (isFormula(first, context.declarations)) {
    const partitions = sequenceOf([first, second].map((term) => [context.statement(term, '')]));
    return { kind: 'interpolate', partitions };
  }
  const negatedGoal = { ...context.statement(second, 'goal', not), role: 'negated_conjecture' } as const;
  return { kind: 'get-interpolant', name: smtSymbol(nameIn(first, 'a name')), negatedGoal };
}

/** Z3's first argument is a formula, and cvc5's a name for the result. */
function isFormula(item: SExpression, declarations: Declarations): boolean {
  if (item.kind === 'list' || isWord(item, 'true') || isWord(item, 'false')) return true;
  const meaning = declarations.find(item.text, []);
  return meaning !== undefined && [BOOLEAN, TRUTH, undefined].includes(meaning.sort);
}

/** MathSAT's: the assertions of some groups against all others. */
function forGroups(list: SExpression, assertions: readonly Assertion[]): SmtRequest {
  const members = byAttribute(assertions, ':interpolation-group');
  const left = new Set<Statement>();
  for (const item of list.items) {
    const group = nameIn(item, 'the name of a group');
    const own = members.filter(([name]) => name === group);
    if (own.length === 0)
      throw new SmtError(`No assertion is in the group ${group}.${didYouMean(group, new Map(members).keys())}`, item);
    for (const [, statement] of own) left.add(statement);
  }
  const right = assertions.map(({ statement }) => statement).filter((statement) => !left.has(statement));
  return { kind: 'get-interpolants', partitions: sequenceOf([[...left], right]), reply: 'one' };
}

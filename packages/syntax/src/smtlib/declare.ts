/** The commands that declare and define sorts and functions. */
import { BOOLEAN, functionSymbol } from '../logic/functor.ts';
import { TRUTH } from '../logic/truth-values.ts';
import { fits } from '../read/numbers.ts';
import { sortOf } from './core.ts';
import { expected, itemsIn, nameIn, type SExpression, SmtError } from './s-expressions.ts';
import type { SmtTermReader } from './term-reader.ts';

type Command = (command: SExpression, reader: SmtTermReader) => void;

export const DECLARING = new Map<string, Command>([
  ['declare-sort', declareSort],
  ['define-sort', defineSort],
  ['declare-fun', declareFunction],
  ['declare-const', declareFunction],
  ['define-fun', defineFunction],
  ['define-const', defineFunction],
]);

export function numeralIn(expression: SExpression): number {
  if (expression.kind !== 'number' || !/^\d{1,15}$/.test(expression.text)) throw expected('a numeral', expression);
  return Number(expression.text);
}

function declareSort(command: SExpression, { declarations }: SmtTermReader): void {
  const [, name, arity] = itemsIn(command, '(declare-sort name arity)', command.items.length === 2 ? 2 : 3);
  declarations.addSort(name, { arity: arity ? numeralIn(arity) : 0 });
}

function defineSort(command: SExpression, { declarations }: SmtTermReader): void {
  const [, name, list, body] = itemsIn(command, '(define-sort name (parameter …) sort)', 4);
  const parameters = itemsIn(list, 'a list of parameters').map((each) => nameIn(each, 'a parameter'));
  declarations.readSort(body, new Map(parameters.map((each) => [each, TRUTH])));
  declarations.addSort(name, { parameters, body });
}

/** The parts of a command, where that for a constant may leave out the empty list, or have it as OpenSMT's may. */
function withList(command: SExpression, rest: string, count: number): readonly SExpression[] {
  const [head, name, ...others] = command.items;
  const isConstant = head.text.endsWith('const');
  if (isConstant && command.items.length === count - 1) return [head, name, { ...command, items: [] }, ...others];
  return itemsIn(command, `(${head.text} name ${isConstant ? '' : '(…) '}${rest})`, count);
}

function declareFunction(command: SExpression, { declarations }: SmtTermReader): void {
  const [, name, list, result] = withList(command, 'sort', 4);
  const text = nameIn(name, 'the name of a function');
  const argumentSorts = itemsIn(list, 'a list of sorts').map((sort) => declarations.readSort(sort));
  const sort = declarations.readSort(result);
  // The scripts that OpenSMT writes declare `ite` for their sorts.
  if (text === 'ite' && argumentSorts.join() === [TRUTH, sort, sort].join()) return;
  declarations.addFunction(name, functionSymbol(text, argumentSorts, sort === TRUTH ? BOOLEAN : sort));
}

function defineFunction(command: SExpression, reader: SmtTermReader): void {
  const { declarations } = reader;
  const [, name, list, result, body] = withList(command, 'sort term', 5);
  nameIn(name, 'the name of a function');
  const variables = reader.readVariables(list);
  const [wanted, found] = [declarations.readSort(result), sortOf(reader.read(body, variables))];
  if (!fits(found, wanted)) {
    throw new SmtError(
      `Expected a term of the sort ${declarations.sort(wanted)}, but this has the sort ${declarations.sort(found)}.`,
      body,
    );
  }
  const [parameters, argumentSorts] = [variables.map((each) => each.name), variables.map((each) => each.sort)];
  declarations.addFunction(name, { parameters, argumentSorts, body, sort: wanted, expansions: new Map() });
}

/** The replies to `get-model` and `get-value`. The elements of a sort U are the abstract values `(as @U_0 U)`, … */
import type { Checkpoint } from '../errors.ts';
import { type Expression, equals } from '../logic/formula.ts';
import { BOOLEAN, type Functor, functionSymbol, type Sort } from '../logic/functor.ts';
import { compound } from '../logic/term.ts';
import { hasTheory, isOfTheory } from '../logic/theories.ts';
import { TRUTH, truthTerm } from '../logic/truth-values.ts';
import type { Model } from '../model.ts';
import { Calculator } from '../models/calculate.ts';
import { spelled } from '../models/evaluator.ts';
import { satisfies } from '../models/satisfies.ts';
import type { Choices } from './choices.ts';
import { type SmtNames, smtSymbol, writable } from './names.ts';
import { writeExpression } from './write-expression.ts';

export function writeModel(found: Model, symbols: readonly Functor[], names: SmtNames): string {
  const { model, truth } = withTruthValues(found);
  const calculator = new Calculator(model);
  const value = (sort: Sort, element: number): string | undefined => {
    if (sort === TRUTH) return truth.get(element);
    const isListed = sort === BOOLEAN || isOfTheory(sort);
    return written(spelled(sort, isListed ? calculator.meaningOf(sort, element) : element, calculator), names);
  };
  const definitions = symbols.map((symbol) => {
    const { argumentSorts, sort } = symbol;
    const { rows = [], otherwise = 0 } = model.tables.get(symbol) ?? {};
    const cases = rows.flatMap((row) => {
      const args = argumentSorts.map((each, at) => value(each, row[at]));
      if (args.length === 0 || args.includes(undefined) || row[args.length] === otherwise) return [];
      const tests = args.map((arg, at) => `(= x${at + 1} ${arg})`);
      return [`(ite ${tests.length > 1 ? `(and ${tests.join(' ')})` : tests[0]} ${value(sort, row[args.length])} `];
    });
    const last = value(sort, symbol.arity === 0 ? (rows[0]?.[0] ?? otherwise) : otherwise);
    const parameters = argumentSorts.map((each, at) => `(x${at + 1} ${names.sort(each)})`).join(' ');
    const body = cases.join('') + last + ')'.repeat(cases.length);
    return `  (define-fun ${names.symbol(symbol)} (${parameters}) ${names.sort(sort)} ${body})\n`;
  });
  return `(\n${definitions.join('')})`;
}

export function writeValue(
  found: Model,
  expression: Expression,
  { choices, declarations }: { choices: Choices; declarations: SmtNames },
  checkpoint?: Checkpoint,
): string {
  const { model } = withTruthValues(found);
  if (model.numbers || model.arrays || hasTheory([expression])) {
    const calculator = new Calculator(model, checkpoint);
    for (const [chosen, [condition, then, otherwise]] of choices.within(expression))
      calculator.known.set(chosen, calculator.value(calculator.value(condition) ? then : otherwise));
    const sort = 'sort' in expression ? expression.sort : BOOLEAN;
    return written(spelled(sort, calculator.value(expression), calculator), declarations);
  }
  if (!('sort' in expression)) return String(satisfies(model, [choices.close(expression)], checkpoint));
  const probe = functionSymbol('value', 0, expression.sort, 'skolem');
  const claim = choices.close(equals(expression, compound(probe)));
  const tables = new Map(model.tables);
  let element = (model.sizes.get(expression.sort) ?? 1) - 1;
  for (; element > 0; element--) {
    tables.set(probe, { rows: [], otherwise: element });
    if (satisfies({ ...model, tables }, [claim], checkpoint)) break;
  }
  return abstractValue(expression.sort, element, declarations);
}

function written(value: Expression, names: SmtNames): string {
  return writeExpression(value, {
    symbol: ({ name, sort }) => (sort === TRUTH ? name : abstractValue(sort, name, names)),
    sort: (sort) => names.sort(sort),
    isTaken: (name) => names.isTaken(name),
  });
}

function abstractValue(sort: Sort, element: number | string, names: SmtNames): string {
  return `(as ${smtSymbol(`@${writable(sort)}_${element}`)} ${names.sort(sort)})`;
}

/** A truth value that the assertions do not pass as an argument gets a new element. */
function withTruthValues(found: Model): { model: Model; truth: Map<number, string> } {
  const [sizes, tables] = [new Map(found.sizes), new Map(found.tables)];
  const truth = new Map<number, string>();
  const symbols = [truthTerm(true).symbol, truthTerm(false).symbol];
  for (const symbol of tables.has(symbols[0]) ? symbols : symbols.reverse()) {
    const table = tables.get(symbol);
    let element = table?.rows[0]?.[0] ?? table?.otherwise ?? 0;
    if (truth.has(element)) {
      element = sizes.get(TRUTH) ?? 1;
      sizes.set(TRUTH, element + 1);
    }
    tables.set(symbol, { rows: [], otherwise: element });
    truth.set(element, symbol.name);
  }
  return { model: { ...found, sizes, tables }, truth };
}

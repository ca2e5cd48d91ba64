/** The replies to `get-model` and `get-value`. The elements of a sort U are the abstract values `(as @U_0 U)`, … */
import { Q, type Rational } from '@craigtab/rational';
import type { Checkpoint } from '../errors.ts';
import { hasArithmetic } from '../logic/arithmetic.ts';
import { type Expression, equals } from '../logic/formula.ts';
import { BOOLEAN, type Functor, functionSymbol, type Sort } from '../logic/functor.ts';
import { isNumeric } from '../logic/numeric-signature.ts';
import { compound } from '../logic/term.ts';
import type { Model } from '../model.ts';
import { calculator } from '../models/calculate.ts';
import { satisfies } from '../models/satisfies.ts';
import { writeNumeral } from './arithmetic.ts';
import type { Choices } from './choices.ts';
import { type SmtNames, smtSymbol, writable } from './names.ts';
import { TRUTH, truthTerm } from './truth-values.ts';

export function writeModel(found: Model, symbols: readonly Functor[], names: SmtNames): string {
  const { model, truth } = withTruthValues(found);
  const value = (sort: Sort, element: number): string | undefined =>
    sort === BOOLEAN
      ? String(element === 1)
      : sort === TRUTH
        ? truth.get(element)
        : isNumeric(sort)
          ? writeNumeral(model.numbers?.get(sort)?.[element] ?? '0', sort)
          : abstractValue(sort, element, names);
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
  if (model.numbers || hasArithmetic([expression])) {
    const known = new Map<Expression, Rational>();
    const value = calculator(model, known, checkpoint);
    for (const [chosen, [condition, then, otherwise]] of choices.within(expression))
      known.set(chosen, value(value(condition) ? then : otherwise));
    const result = value(expression);
    if (!('sort' in expression)) return String(result === 1);
    return isNumeric(expression.sort)
      ? writeNumeral(Q.text(result), expression.sort)
      : abstractValue(expression.sort, result as number, declarations);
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

function abstractValue(sort: Sort, element: number, names: SmtNames): string {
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

import { Q, type Rational } from '@craigtab/rational';
import { numeral } from '../logic/arithmetic.ts';
import { arrayParts } from '../logic/array-sort.ts';
import { constantArray, store } from '../logic/arrays.ts';
import { type Expression, FALSE, TRUE } from '../logic/formula.ts';
import { BOOLEAN, functionSymbol, type Sort } from '../logic/functor.ts';
import { isNumeric } from '../logic/numeric-signature.ts';
import { compound, type Term } from '../logic/term.ts';
import { truthValues } from '../logic/truth-values.ts';
import type { Model } from '../model.ts';
import { Calculator } from './calculate.ts';

/**
 * Gives the values in a model as expressions, of which equal ones are one object: `TRUE` or `FALSE`, a numeral, a distinct
 * object that is named by its element, or stores into a constant array. `of` takes a ground expression, and `entry` what
 * stands in a table.
 */
export function evaluator(model: Model): {
  of(expression: Expression): Expression;
  entry(sort: Sort, element: number): Expression;
} {
  const calculator = new Calculator(model);
  return {
    of: (given) => spelled('sort' in given ? given.sort : BOOLEAN, calculator.value(given), calculator),
    entry: (sort, element) => spelled(sort, calculator.meaningOf(sort, element), calculator),
  };
}

export function spelled(sort: Sort, value: Rational, calculator: Calculator): Expression {
  if (sort === BOOLEAN) return value ? TRUE : FALSE;
  if (isNumeric(sort)) return numeral(Q.text(value), sort);
  const parts = arrayParts(sort);
  if (!parts) {
    const truth = truthValues(sort).find((each) => calculator.value(each) === value);
    return truth ?? compound(functionSymbol(Q.text(value), 0, sort, 'distinct'));
  }
  const { exceptions, otherwise } = calculator.arrays.all[value as number];
  const element = (each: Rational): Term => spelled(parts.element, each, calculator) as Term;
  return [...exceptions.values()].reduce(
    (array, [index, each]) => store(array, spelled(parts.index, index, calculator) as Term, element(each)),
    constantArray(sort, element(otherwise)),
  );
}

import {
  and,
  arrayParts,
  compound,
  type Expression,
  equals,
  evaluator,
  FALSE,
  type Formula,
  fold,
  functionSymbol,
  iff,
  implies,
  isNumeric,
  type Model,
  not,
  or,
  partsOf,
  type Term,
  type Variable,
  withParts,
} from '@craigtab/syntax';

/**
 * A ground formula that is satisfiable if some values of the variables make `body` false in the model. It has a constant
 * for each variable, values in place of ground terms, and the model's table for each other application.
 */
export function counterQuery(body: Formula, model: Model): { formula: Formula; unknowns: Map<Variable, Term> } {
  const values = evaluator(model);
  const [unknowns, conditions] = [new Map<Variable, Term>(), [] as Formula[]];
  const is = (part: Expression, sort: string, element: number): Formula => {
    const value = values.entry(sort, element);
    return 'sort' in part ? equals(part, value as Term) : iff(part, value as Formula);
  };
  const rewritten = (node: Expression, parts: Expression[]): Expression => {
    if (node.ground) return values.of(node);
    if (node.kind === 'variable') {
      const { sort } = node;
      const unknown = compound(functionSymbol(`?${unknowns.size}`, 0, sort, 'skolem'));
      const size = isNumeric(sort) || arrayParts(sort) ? 0 : (model.sizes.get(sort) ?? 1);
      if (size > 0) conditions.push(or(Array.from({ length: size }, (_, element) => is(unknown, sort, element))));
      unknowns.set(node, unknown);
      return unknown;
    }
    const own = withParts(node, parts);
    if (!('symbol' in own) || own.symbol.interpreted) return own;
    const { rows = [], otherwise = 0 } = model.tables.get(own.symbol) ?? {};
    const cases = rows.map((row) => and(own.args.map((arg, at) => is(arg, arg.sort, row[at]))));
    // Of two rows for the same arguments the later counts, here as in evaluation.
    const table = new Map(cases.map((each, at) => [each, rows[at][own.args.length]]));
    for (const [each, element] of table)
      if (element !== otherwise) conditions.push(implies(each, is(own, own.symbol.sort, element)));
    const exceptions = [...table].map(([each, element]) => (element === otherwise ? FALSE : each));
    conditions.push(or([...exceptions, is(own, own.symbol.sort, otherwise)]));
    return own;
  };
  const denial = not(
    fold<Expression, Expression>(body, (node) => (node.ground ? [] : partsOf(node)), rewritten) as Formula,
  );
  return { formula: and([denial, ...conditions]), unknowns };
}

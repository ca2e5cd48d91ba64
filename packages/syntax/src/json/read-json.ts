import { InputError } from '../errors.ts';
import { decodeExpressions, type ExpressionTable } from '../expression-table.ts';
import type { Expression } from '../logic/formula.ts';
import { BOOLEAN, equalitySymbol, type Functor } from '../logic/functor.ts';
import { freeVariables } from '../logic/substitution.ts';
import type { Variable } from '../logic/term.ts';
import { type Problem, ROLES, SIDES, type Statement } from '../problem.ts';
import type { FormulaOptions } from '../read/options.ts';
import type { Source } from '../read/source.ts';

const NUMBER = /^-?\d+(\/\d+|(\.\d+)?(e[-+]?\d+)?)$/i;

/** Reads a stored problem, or a stored formula as a problem with that conjecture. */
export function readJson(source: Source, options: FormulaOptions): Omit<Problem, 'name'> {
  try {
    return { statements: decode(JSON.parse(source.text) ?? {}, options) };
  } catch (error) {
    if (error instanceof InputError) throw new InputError(error.message, source.locate(0));
    if (!(error instanceof SyntaxError)) throw error;
    const offset = Number(/at position (\d+)/.exec(error.message)?.[1] ?? 0);
    const cause = error.message.replace(/( in JSON)? at position .*/s, '');
    throw new InputError(`Expected JSON: ${cause}.`, source.locate(offset));
  }
}

function decode(document: ExpressionTable & Record<string, unknown>, options: FormulaOptions): Statement[] {
  const { format, version, formula } = document;
  if (format !== 'craigtab-problem' && format !== 'craigtab-formula') {
    throw new InputError('Expected "format" to be "craigtab-problem" or "craigtab-formula".');
  }
  if (version !== 1 && version !== 2) throw new InputError('Expected "version" to be 1 or 2, which are read here.');
  const { symbols, expressions } = decodeExpressions(document);
  const odd = symbols.findIndex((symbol) => !isWritable(symbol));
  if (odd >= 0)
    throw new InputError(`Expected symbols[${odd}] to be a user's symbol, a distinct object or interpreted.`);
  const oddVariable = expressions.findIndex((each) => each.kind === 'variable' && each.sort === BOOLEAN);
  if (oddVariable >= 0) throw new InputError(`Expected nodes[${oddVariable}] to have a sort other than ${BOOLEAN}.`);

  const entries = format === 'craigtab-formula' ? [{ name: 'g1', role: 'conjecture', formula }] : document.statements;
  if (!Array.isArray(entries)) throw new InputError('Expected "statements" to be a list.');
  const free = new Map<Expression, readonly Variable[]>();
  return entries.map((entry, at): Statement => {
    const { name, role, side, formula: index, numbers: listed = [] } = entry ?? {};
    const place = format === 'craigtab-formula' ? '' : `statements[${at}].`;
    const expected = (field: string, wanted: string): InputError =>
      new InputError(`Expected ${place}${field} to be ${wanted}.`);
    if (typeof name !== 'string') throw expected('name', 'a string');
    if (!ROLES.includes(role)) throw expected('role', `one of ${ROLES.join(', ')}`);
    if (side !== undefined && !SIDES.includes(side)) throw expected('side', `one of ${SIDES.join(', ')}`);
    const root = typeof index === 'number' ? expressions[index] : undefined;
    if (!root || 'sort' in root) throw expected('formula', 'the index of a formula');
    if (!options.freeVariables && freeVariables(root, free).length > 0)
      throw expected('formula', 'without free variables');
    const numbers: Functor[] = Array.isArray(listed) ? listed.map((each) => symbols[each]) : [];
    if (!Array.isArray(listed) || !numbers.every((each) => each?.arity === 0 && NUMBER.test(each.name)))
      throw expected('numbers', 'a list of the indices of numbers among the symbols');
    return { name, role, formula: root, ...(side && { side }), ...(numbers.length > 0 && { numbers }) };
  });
}

function isWritable(symbol: Functor): boolean {
  if (symbol.argumentSorts.includes(BOOLEAN)) return false;
  if (symbol.origin === 'distinct') return symbol.arity === 0 && symbol.sort !== BOOLEAN;
  return /^(user|arithmetic|array)$/.test(symbol.origin) || symbol === equalitySymbol(symbol.argumentSorts[0]);
}

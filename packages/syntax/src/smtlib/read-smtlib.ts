/** SMT-LIB as an input format like the others: a script as one problem, and a bare term as a formula. */
import { InputError, type Location, type Warning } from '../errors.ts';
import type { Formula } from '../logic/formula.ts';
import { isNumeric } from '../logic/numeric-signature.ts';
import type { Problem, Statement } from '../problem.ts';
import type { FormulaOptions } from '../read/options.ts';
import type { Source } from '../read/source.ts';
import { sortsOf } from '../write/names.ts';
import { Declarations } from './declarations.ts';
import { CORE } from './names.ts';
import { SExpressionReader } from './s-expression-reader.ts';
import { expected, type SExpression, SmtError } from './s-expressions.ts';
import { SmtScript } from './script.ts';
import { SmtTermReader } from './term-reader.ts';

/** The problem is the script's first query. A `get-interpolants` or `get-interpolant` gives it sides. */
export function readSmtlib(source: Source, { checkpoint }: FormulaOptions): Omit<Problem, 'name'> {
  const script = new SmtScript({ file: source.file, checkpoint });
  script.add(source.text);
  script.add(undefined);
  const warnings: Warning[] = [];
  let statements: Statement[] | undefined;
  let settled = false;
  for (let request = script.next(); request && request.kind !== 'exit'; request = script.next()) {
    if (request.kind === 'error') throw new InputError(request.error.message, withLine(source, request.error.location));
    if (request.kind === 'unsupported' && script.incomplete)
      throw new InputError('Recursive definitions are not supported.', withLine(source, script.location));
    if (request.kind === 'changed' && statements) settled = true;
    if (!('assumptions' in request || 'partitions' in request || 'negatedGoal' in request)) continue;
    if (settled) {
      warnings.push({ message: 'Only the first query of the script is read. "craigtab smt" answers them all.' });
      break;
    }
    settled = request.kind !== 'check-sat';
    if (request.kind === 'check-sat') statements = [...script.assertions, ...request.assumptions];
    else if (request.kind === 'get-interpolant')
      statements = [...script.assertions, { ...request.negatedGoal, role: 'negated_conjecture' }];
    else {
      if (request.partitions.length > 2)
        warnings.push({ message: 'The first partition is read as F, and all others as the right side.' });
      const sides = request.partitions.flatMap((partition, at) =>
        partition.statements.map((each) => [each, at > 0 ? 'right' : 'left'] as const),
      );
      const sideOf = new Map(sides);
      statements = (request.kind === 'interpolate' ? [...sideOf.keys()] : (statements ?? script.assertions)).map(
        (each) => ({
          ...each,
          side: sideOf.get(each) ?? 'background',
        }),
      );
    }
  }
  const labelled = (statement: Statement, at: number): Statement => ({
    ...statement,
    name: statement.name || `assertion_${at + 1}`,
    location: withLine(source, statement.location),
  });
  return { statements: (statements ?? script.assertions).map(labelled), warnings };
}

/** The term may use the `symbols` of the options. */
export function readSmtlibFormula(source: Source, { symbols = [], checkpoint }: FormulaOptions): Formula {
  const declarations = new Declarations();
  const named = (text: string): SExpression => ({ kind: 'quoted', text, items: [], line: 1, column: 1 });
  const known = new Set([...symbols].filter(({ name }) => !CORE.test(name)).filter(({ interpreted }) => !interpreted));
  for (const sort of sortsOf({ symbols: known, variables: new Set() }).add('$i')) {
    if (sort !== 'Bool' && !isNumeric(sort) && !sort.includes('\\')) declarations.addSort(named(sort), { arity: 0 });
  }
  for (const symbol of known) {
    if (!declarations.find(symbol.name, symbol.argumentSorts)) declarations.addFunction(named(symbol.name), symbol);
  }
  const input = new SExpressionReader(checkpoint);
  input.add(source.text);
  input.end();
  try {
    const [term, more] = [input.next(), input.next()];
    if (!term) throw new SmtError('Expected a term, but the input ends.', { line: 1, column: 1 });
    if (more) throw expected('the end of the input', more);
    const reader = new SmtTermReader(declarations, checkpoint);
    return reader.choices.close(reader.readFormula(term));
  } catch (error) {
    if (!(error instanceof SmtError)) throw error;
    throw new InputError(error.message, withLine(source, { ...error.place, file: source.file }));
  }
}

function withLine(source: Source, location?: Location): Location | undefined {
  return location && { ...location, lineText: source.line(location.line) };
}

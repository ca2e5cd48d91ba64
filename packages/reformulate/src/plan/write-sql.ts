import { InputError, type Term } from '@craigtab/syntax';
import { textOf } from '../plan-problem.ts';
import type { Step } from '../steps/step.ts';
import type { Access } from './order-accesses.ts';
import type { Plan } from './plan.ts';

function quoted(text: string, quote: string): string {
  if (text.includes('\0')) throw new InputError(`SQL cannot hold the character U+0000 of ${JSON.stringify(text)}.`);
  return quote + text.replaceAll(quote, quote + quote) + quote;
}

const identifier = (name: string): string => quoted(name, '"');

/** The lines of a query. A line break inside one of them is data, and is not indented. */
type Lines = readonly string[];

const prefixed = (prefix: string, [first, ...rest]: Lines): Lines => [prefix + first, ...rest];
const bracketed = (opening: string, lines: Lines): Lines => [`${opening}(`, ...lines.map((line) => `  ${line}`), ')'];

/**
 * The plan as one standard SQL query, over a table for each relation with a column for each attribute. Every name and
 * constant is quoted. A query without columns has one row, `'true'`, or none.
 */
export function writeSql({ columns, branches }: Plan): string {
  const names = (columns.length > 0 ? columns : ['answer']).map(identifier);
  if (branches.length === 0) return `SELECT ${names.map((name) => `NULL AS ${name}`).join(', ')} WHERE 1 = 0;`;
  let tables = 0;
  // A constant is text. United with a column of numbers, it is an error in PostgreSQL and a second row in SQLite.
  const hasConstant = columns.map((_, at) => branches.some(({ output }) => output[at].ground));

  const select = (
    steps: readonly Step<Access>[],
    outer: ReadonlyMap<Term, string>,
    output?: readonly Term[],
  ): Lines => {
    const values = new Map(outer);
    const value = (term: Term): string => values.get(term) ?? quoted(textOf(term), "'");
    const from: string[] = [];
    const conditions: Lines[] = [];
    for (const step of steps) {
      if (step.kind === 'access') {
        const alias = identifier(`t${++tables}`);
        from.push(`${identifier(step.relation.symbol.name)} AS ${alias}`);
        for (const [at, term] of step.atom.args.entries()) {
          const column = `${alias}.${identifier(step.relation.attributes[at])}`;
          if (term.ground || values.has(term)) conditions.push([`${column} = ${value(term)}`]);
          else values.set(term, column);
        }
      } else if ('terms' in step) conditions.push([step.terms.map(value).join(step.kind === 'equal' ? ' = ' : ' <> ')]);
      else {
        const inner = step.branches.map((branch) => select(branch, values));
        const union = inner.flatMap((lines, at) => (at > 0 ? ['UNION ALL', ...lines] : lines));
        conditions.push(bracketed(step.kind === 'none' ? 'NOT EXISTS ' : 'EXISTS ', union));
      }
    }
    const cell = (term: Term | undefined, at: number): string => {
      if (!term) return "'true'";
      return hasConstant[at] && !term.ground ? `CAST(${value(term)} AS TEXT)` : value(term);
    };
    const selected = output && names.map((name, at) => `${cell(output[at], at)} AS ${name}`);
    return [
      selected ? `SELECT DISTINCT ${selected.join(', ')}` : 'SELECT 1',
      ...(from.length > 0 ? [`FROM ${from.join(', ')}`] : []),
      ...conditions.flatMap((lines, at) => prefixed(at === 0 ? 'WHERE ' : 'AND ', lines)),
    ];
  };

  return `${branches.map(({ steps, output }) => select(steps, new Map(), output).join('\n')).join('\nUNION\n')};`;
}

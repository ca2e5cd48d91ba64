/** Clauses and reports as flat data: neither shared expressions nor deep ones survive `postMessage`. */
import {
  decodeExpressions,
  type ExpressionTable,
  expressionEncoder,
  type Literal,
  type Model,
  type Table,
} from '@craigtab/syntax';
import { type Clause, type ClauseOrigin, type Side, tableauFromJson, tableauToJson } from '@craigtab/tableau';
import type { Report } from '../search/report.ts';

interface FlatClauses {
  readonly table: ExpressionTable;
  /** The clauses of one formula share their origin. */
  readonly origins: readonly ClauseOrigin[];
  readonly clauses: readonly [origin: number, side: Side, goal: boolean, literals: number[]][];
}

/** Every worker of a job gets the same text. */
const texts = new WeakMap<readonly Clause[], string>();

export function flattenClauses(given: readonly Clause[]): string {
  if (!texts.has(given)) {
    const { table, add } = expressionEncoder();
    const origins = [...new Set(given.map(({ origin }) => origin))];
    const positions = new Map(origins.map((origin, at) => [origin, at]));
    const clauses = given.map(({ origin, side, goal, literals }) => [
      positions.get(origin),
      side,
      goal,
      literals.map(add),
    ]);
    texts.set(given, JSON.stringify({ table, origins, clauses }));
  }
  return texts.get(given) as string;
}

export function unflattenClauses(text: string): Clause[] {
  const { table, origins, clauses }: FlatClauses = JSON.parse(text);
  const { expressions } = decodeExpressions(table);
  return clauses.map(([origin, side, goal, literals]) => ({
    literals: literals.map((at) => expressions[at] as Literal),
    side,
    goal,
    origin: origins[origin],
  }));
}

export interface FlatReport {
  readonly rest: Report;
  readonly tableau?: string;
  readonly model?: {
    table: ExpressionTable;
    sizes: Model['sizes'];
    numbers: Model['numbers'];
    arrays: Model['arrays'];
    tables: [symbol: number, Table][];
  };
}

/** `clausesOf` gives the clauses that an attempt works on. */
export function flattenReport(report: Report, clausesOf: (attempt: number) => readonly Clause[]): FlatReport {
  if (report.kind === 'tableau') {
    const tableau = JSON.stringify(tableauToJson(report.tableau, clausesOf(report.attempt)));
    return { rest: { ...report, tableau: { children: [] } }, tableau };
  }
  if (report.kind !== 'satisfiable' || !report.model) return { rest: report };
  const { table, addSymbol } = expressionEncoder();
  const tables = [...report.model.tables].map(([symbol, values]): [number, Table] => [addSymbol(symbol), values]);
  return {
    rest: { ...report, model: undefined },
    model: { table, sizes: report.model.sizes, numbers: report.model.numbers, arrays: report.model.arrays, tables },
  };
}

export function unflattenReport(
  { rest, tableau, model }: FlatReport,
  clausesOf: (attempt: number) => readonly Clause[],
): Report {
  if (rest.kind === 'tableau' && tableau)
    return { ...rest, tableau: tableauFromJson(JSON.parse(tableau), clausesOf(rest.attempt)) };
  if (rest.kind !== 'satisfiable' || !model) return rest;
  const { symbols } = decodeExpressions(model.table);
  return {
    ...rest,
    model: {
      sizes: model.sizes,
      numbers: model.numbers,
      arrays: model.arrays,
      tables: new Map(model.tables.map(([at, values]) => [symbols[at], values])),
    },
  };
}

/** Expressions as flat JSON: shared parts stand once, and depth is no obstacle to `JSON.parse` or `postMessage`. */
import { InputError } from './errors.ts';
import { atom, connective, type Expression, type Formula, not, quantified } from './logic/formula.ts';
import { BOOLEAN, type Functor, type FunctorOrigin, functionSymbol, isSignature, type Sort } from './logic/functor.ts';
import { compound, type Term, type Variable, variable } from './logic/term.ts';
import { fold, partsOf } from './logic/traverse.ts';

/**
 * Each node refers to earlier nodes by index: `["variable", name, sort]`, `[symbol index, …arguments]`,
 * `[connective, …operands]` or `[quantifier, …variables, body]`.
 */
export interface ExpressionTable {
  readonly symbols: { name: string; argumentSorts: readonly Sort[]; sort: Sort; origin: FunctorOrigin }[];
  readonly nodes: (string | number)[][];
}

/** Fills a table: `add` returns the index of an expression's node, and `addSymbol` that of a symbol. */
export function expressionEncoder(): {
  table: ExpressionTable;
  add: (expression: Expression) => number;
  addSymbol: (symbol: Functor) => number;
} {
  const table: ExpressionTable = { symbols: [], nodes: [] };
  const symbolIndex = new Map<Functor, number>();
  const nodeIndex = new Map<Expression, number>();
  const addSymbol = (symbol: Functor): number => {
    const { name, argumentSorts, sort, origin } = symbol;
    if (!symbolIndex.has(symbol))
      symbolIndex.set(symbol, table.symbols.push({ name, argumentSorts, sort, origin }) - 1);
    return symbolIndex.get(symbol) as number;
  };
  const addNode = (node: Expression, parts: number[]): number => {
    if (node.kind === 'variable') return table.nodes.push([node.kind, node.name, node.sort]) - 1;
    return table.nodes.push(['symbol' in node ? addSymbol(node.symbol) : node.kind, ...parts]) - 1;
  };
  const withBinders = (node: Expression): readonly Expression[] =>
    'variables' in node ? [...node.variables, node.body] : partsOf(node);
  return { table, addSymbol, add: (expression) => fold(expression, withBinders, addNode, nodeIndex) };
}

const ORIGINS: readonly unknown[] = [
  'user',
  'equality',
  'distinct',
  'arithmetic',
  'array',
  'skolem',
  'definer',
  'grounding',
];
const isText = (value: unknown): value is string => typeof value === 'string';
const isTerm = (part: Expression): part is Term => part.kind === 'variable' || part.kind === 'compound';

/** The symbols and the expressions of a table, by index. A damaged table is an `InputError`. */
export function decodeExpressions(table: ExpressionTable): { symbols: Functor[]; expressions: Expression[] } {
  if (!Array.isArray(table?.symbols) || !Array.isArray(table.nodes)) {
    throw new InputError('Expected a table with the lists "symbols" and "nodes".');
  }
  const symbols = table.symbols.map((entry, at) => {
    const sorts = entry?.argumentSorts;
    if (!Array.isArray(sorts) || ![entry.name, entry.sort, ...sorts].every(isText) || !ORIGINS.includes(entry.origin)) {
      throw new InputError(`symbols[${at}] needs a name, argumentSorts, a sort and an origin.`);
    }
    if (!isSignature(entry.name, sorts, entry.sort, entry.origin))
      throw new InputError(`symbols[${at}] is no symbol of its theory.`);
    return functionSymbol(entry.name, sorts, entry.sort, entry.origin);
  });
  const expressions: Expression[] = [];
  for (const node of table.nodes) {
    const expression = Array.isArray(node) ? decodeNode(node, symbols, expressions) : undefined;
    if (!expression) throw new InputError(`nodes[${expressions.length}] is no well-formed term or formula.`);
    expressions.push(expression);
  }
  return { symbols, expressions };
}

function decodeNode(node: unknown[], symbols: Functor[], earlier: Expression[]): Expression | undefined {
  const [head, ...rest] = node;
  if (head === 'variable') return isText(rest[0]) && isText(rest[1]) ? variable(rest[0], rest[1]) : undefined;
  if (!rest.every((index) => typeof index === 'number' && index in earlier)) return undefined;
  const parts = rest.map((index) => earlier[index as number]);
  if (typeof head === 'number') {
    const symbol = symbols[head];
    if (symbol?.arity !== parts.length || !parts.every(isTerm)) return undefined;
    if (parts.some((arg, at) => arg.sort !== symbol.argumentSorts[at])) return undefined;
    return symbol.sort === BOOLEAN ? atom(symbol, parts) : compound(symbol, parts);
  }
  if (head === 'forall' || head === 'exists') {
    const body = parts.pop();
    if (!body || isTerm(body) || parts.some((part) => part.kind !== 'variable')) return undefined;
    return quantified(head, parts as Variable[], body);
  }
  if (parts.some(isTerm)) return undefined;
  const operands = parts as Formula[];
  if (head === 'not') return parts.length === 1 ? not(operands[0]) : undefined;
  const binary = (head === 'implies' || head === 'iff') && parts.length === 2;
  return binary || head === 'and' || head === 'or' ? connective(head, operands) : undefined;
}

/** Ways to walk deep and shared structures without the call stack. */
import { atom, connective, type Expression, type Formula, not, quantified } from './formula.ts';
import { isLiteral } from './literal.ts';
import { compound, type Term } from './term.ts';

/**
 * A recursive computation as a generator: it yields a recursive call and receives that call's result. V8 is slow to
 * create a generator function, so one that serves many small calls is best not declared inside another function.
 */
export interface Recursion<T> extends Generator<Recursion<T>, T, T> {}

/** Runs a recursion on the heap, to any depth. An exception ends it as a whole. */
export function recurse<T>(root: Recursion<T>): T {
  const calls = [root];
  let result = undefined as T;
  while (calls.length > 0) {
    const step = calls[calls.length - 1].next(result);
    if (step.done) {
      calls.pop();
      result = step.value;
    } else calls.push(step.value);
  }
  return result;
}

/** Combines the results for a node's parts into the node's, once for each node of an acyclic graph, left to right. */
export function fold<Node, Result>(
  root: Node,
  partsOf: (node: Node) => readonly Node[],
  combine: (node: Node, results: Result[]) => Result,
  memo: Map<Node, Result> = new Map(),
): Result {
  if (memo.has(root)) return memo.get(root) as Result;
  // The results of all open nodes share one stack: an array for each would take most of the memory of a deep walk.
  const results: Result[] = [];
  const frames = [{ node: root, parts: partsOf(root), start: 0 }];
  for (;;) {
    const { node, parts, start } = frames[frames.length - 1];
    if (results.length - start < parts.length) {
      const part = parts[results.length - start];
      const known = memo.get(part);
      if (known !== undefined || memo.has(part)) results.push(known as Result);
      else frames.push({ node: part, parts: partsOf(part), start: results.length });
      continue;
    }
    const result = combine(node, results.splice(start));
    memo.set(node, result);
    frames.pop();
    if (frames.length === 0) return result;
    results.push(result);
  }
}

const NONE: readonly never[] = [];

/** The immediate subformulas; an atom has none. */
export function subformulasOf(formula: Formula): readonly Formula[] {
  return formula.kind === 'atom' ? NONE : (partsOf(formula) as readonly Formula[]);
}

/** The immediate subformulas or arguments. */
export function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'variable':
      return NONE;
    case 'compound':
    case 'atom':
      return expression.args;
    case 'not':
      return [expression.operand];
    case 'forall':
    case 'exists':
      return [expression.body];
    default:
      return expression.operands;
  }
}

/** The expression with other parts in place of those that `partsOf` gives. */
export function withParts<E extends Expression>(expression: E, parts: readonly Expression[]): E;
export function withParts(expression: Expression, parts: readonly Expression[]): Expression {
  switch (expression.kind) {
    case 'variable':
      return expression;
    case 'compound':
      return compound(expression.symbol, parts as Term[]);
    case 'atom':
      return atom(expression.symbol, parts as Term[]);
    case 'not':
      return not(parts[0] as Formula);
    case 'forall':
    case 'exists':
      return quantified(expression.kind, expression.variables, parts[0] as Formula);
    default:
      return connective(expression.kind, parts as Formula[]);
  }
}

/** Each distinct subformula and subterm of the roots, in the order of first occurrence. */
export function subexpressions(roots: Iterable<Expression>): Set<Expression> {
  const seen = new Set<Expression>();
  const pending = [...roots].reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (seen.has(next)) continue;
    seen.add(next);
    const parts = partsOf(next);
    for (let at = parts.length - 1; at >= 0; at--) pending.push(parts[at]);
  }
  return seen;
}

const BRIEF = 8;

/** A small term, a literal or a short clause: remembering one costs more than reading it again. */
export function isBrief(expression: Expression): boolean {
  if ('sort' in expression) return expression.size <= BRIEF;
  const body = expression.kind === 'forall' ? expression.body : expression;
  return isLiteral(body) || (body.kind === 'or' && body.operands.length <= BRIEF && body.operands.every(isLiteral));
}

/** Visits each subformula and subterm of the roots in the order of first occurrence, and brief ones perhaps again. */
export function visitAll(roots: Iterable<Expression>, visit: (part: Expression) => void): void {
  let seen: Set<Expression> | undefined;
  const pending: Expression[] = [];
  for (const root of roots) {
    for (let next: Expression | undefined = root; next; next = pending.pop()) {
      if (!isBrief(next)) {
        seen ??= new Set();
        if (seen.size === seen.add(next).size) continue;
      }
      visit(next);
      const parts = partsOf(next);
      for (let at = parts.length - 1; at >= 0; at--) pending.push(parts[at]);
    }
  }
}

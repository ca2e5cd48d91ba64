import { type Expression, type Formula, quantified } from './formula.ts';
import type { Literal } from './literal.ts';
import { type Term, type Variable, variable } from './term.ts';
import { fold, partsOf, type Recursion, recurse, withParts } from './traverse.ts';

/** A mapping from variables to terms. */
export type Substitution = ReadonlyMap<Variable, Term>;

const NONE: readonly never[] = [];

/** The free variables in the order of first occurrence. Calls that share a `memo` visit each part once. */
export function freeVariables(
  expression: Expression,
  memo?: Map<Expression, readonly Variable[]>,
): readonly Variable[] {
  if (expression.ground) return NONE;
  if (!memo && isSmall(expression)) return variablesOfSmall(expression, []);
  return fold<Expression, readonly Variable[]>(
    expression,
    (node) => (node.ground ? NONE : partsOf(node)),
    (node, results) => {
      if (node.kind === 'variable') return [node];
      if (node.kind === 'forall' || node.kind === 'exists') {
        const bound = new Set(node.variables);
        return results[0].filter((free) => !bound.has(free));
      }
      const open = results.filter((result) => result.length > 0);
      if (open.length < 2) return open[0] ?? NONE;
      const all = new Set<Variable>();
      for (const result of open) for (const free of result) all.add(free);
      return all.size === open[0].length ? open[0] : [...all];
    },
    memo,
  );
}

/** Replaces free variables all at once. A bound variable that would capture one is renamed. */
export function substitute(term: Term, substitution: Substitution): Term;
export function substitute(literal: Literal, substitution: Substitution): Literal;
export function substitute(formula: Formula, substitution: Substitution): Formula;
export function substitute(root: Expression, mapping: Substitution): Expression {
  if (root.ground || mapping.size === 0) return root;
  if (isSmall(root)) return substituteSmall(root, mapping);
  return recurse(substituteLarge(root, mapping, new Map(), new Map()));
}

const LARGEST_SMALL_TERM = 64;

/** A term or literal for which plain recursion is safe, and a memo is not worth its cost. */
function isSmall(node: Expression): boolean {
  if (node.kind === 'not') return node.operand.kind === 'atom' && isSmall(node.operand);
  if (node.kind === 'atom') return node.args.length <= LARGEST_SMALL_TERM && node.args.every(isSmall);
  return (node.kind === 'variable' || node.kind === 'compound') && node.size <= LARGEST_SMALL_TERM;
}

function variablesOfSmall(node: Expression, found: Variable[]): Variable[] {
  if (node.kind === 'variable' && !found.includes(node)) found.push(node);
  if (!node.ground) for (const part of partsOf(node)) variablesOfSmall(part, found);
  return found;
}

function substituteSmall(node: Expression, mapping: Substitution): Expression {
  if (node.kind === 'variable') return mapping.get(node) ?? node;
  if (node.ground) return node;
  return withParts(
    node,
    partsOf(node).map((part) => substituteSmall(part, mapping)),
  );
}

function* substituteLarge(
  node: Expression,
  mapping: Substitution,
  memo: Map<Expression, Expression>,
  free: Map<Expression, readonly Variable[]>,
): Recursion<Expression> {
  let result: Expression;
  if (node.kind === 'forall' || node.kind === 'exists') {
    const outer = freeVariables(node, free);
    const inner = new Map(outer.flatMap((name) => (mapping.has(name) ? [[name, mapping.get(name) as Term]] : [])));
    if (inner.size === 0) return node;
    const incoming = new Set(outer.flatMap((name) => freeVariables(mapping.get(name) ?? name, free)));
    const variables = node.variables.map((bound) => {
      if (!incoming.has(bound)) return bound;
      let renamed = bound;
      while (incoming.has(renamed) || node.variables.includes(renamed))
        renamed = variable(`${renamed.name}_`, bound.sort);
      incoming.add(renamed);
      inner.set(bound, renamed);
      return renamed;
    });
    result = quantified(node.kind, variables, (yield substituteLarge(node.body, inner, new Map(), free)) as Formula);
  } else {
    const parts: Expression[] = [];
    for (const part of partsOf(node)) {
      if (part.ground || isSmall(part)) parts.push(substituteSmall(part, mapping));
      else parts.push(memo.get(part) ?? (yield substituteLarge(part, mapping, memo, free)));
    }
    result = withParts(node, parts);
  }
  memo.set(node, result);
  return result;
}

/**
 * Extends `bindings` so that they turn `pattern` into `instance`, whose own variables count as constants.
 * After a failure the bindings are unusable.
 */
export function match(pattern: Term | Literal, instance: Term | Literal, bindings: Map<Variable, Term>): boolean {
  if (pattern.ground) return pattern === instance;
  const pending: Expression[] = [pattern, instance];
  let done: Map<Expression, Expression> | undefined;
  while (pending.length > 0) {
    const special = pending.pop() as Expression;
    const general = pending.pop() as Expression;
    if (general.ground) {
      if (general !== special) return false;
    } else if (general.kind === 'variable') {
      if (special.kind !== 'variable' && special.kind !== 'compound') return false;
      if (special.sort !== general.sort || (bindings.get(general) ?? special) !== special) return false;
      bindings.set(general, special);
    } else if (general.kind === 'not') {
      if (special.kind !== 'not') return false;
      pending.push(general.operand, special.operand);
    } else {
      if (!('symbol' in general && 'symbol' in special) || general.symbol !== special.symbol) return false;
      // A large pattern may be a graph that stands for a far larger tree.
      if (general.size > 64) {
        done ??= new Map();
        if (done.get(general) === special) continue;
        done.set(general, special);
      }
      for (let at = 0; at < general.args.length; at++) pending.push(general.args[at], special.args[at]);
    }
  }
  return true;
}

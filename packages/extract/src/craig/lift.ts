/**
 * Interpolant lifting (the paper's `proc-cti-fol`). Each outermost term whose function is not shared becomes a
 * variable: existential if the function belongs to the left side, and universal if it belongs to the right. The
 * variable of a subterm is quantified before that of the whole term.
 */
import {
  atomOf,
  type Checkpoint,
  type Compound,
  type Expression,
  type Formula,
  type Functor,
  fold,
  partsOf,
  quantified,
  symbolsOf,
  type Term,
  type Variable,
  type Vocabulary,
  variable,
  withParts,
} from '@craigtab/syntax';
import type { Clause, Side } from '@craigtab/tableau';
import { variableNames } from './variable-names.ts';

/** A term of a ground interpolant, and the quantified variable that takes its place. */
export interface LiftedTerm {
  readonly quantifier: 'forall' | 'exists';
  readonly variable: Variable;
  readonly term: Term;
}

/** The side that a function belongs to, or nothing if an interpolant may have it. */
export type Owner = (symbol: Functor) => Side | undefined;

/**
 * A function that is not shared belongs to the side whose clauses have it. One that no clause has, such as the
 * grounding constant, belongs to `constantSide`.
 */
export function ownerAmong(clauses: readonly Clause[], shared: Vocabulary, constantSide: Side = 'right'): Owner {
  const isShared = (symbol: Functor): boolean => symbol.interpreted || shared.functions.has(symbol);
  const sides = new Map<Functor, Side>();
  for (const side of ['left', 'right'] as const) {
    const literals = clauses.flatMap((clause) => (clause.side === side ? clause.literals : []));
    for (const symbol of symbolsOf(literals.flatMap((literal) => atomOf(literal).args))) {
      if (isShared(symbol)) continue;
      if ((sides.get(symbol) ?? side) !== side)
        throw new Error(`The clauses of both sides have ${symbol.name}, which F and G do not share.`);
      sides.set(symbol, side);
    }
  }
  return (symbol) => (isShared(symbol) ? undefined : (sides.get(symbol) ?? constantSide));
}

/** The choices that lifting leaves. */
export interface LiftOptions {
  /** The prefix alternates as seldom as it can when it starts with this quantifier. */
  readonly outermost?: LiftedTerm['quantifier'];
  /** A formula that has all terms of the one to lift, and whose prefix is wanted. */
  readonly prefixOf?: Formula;
  readonly checkpoint?: Checkpoint;
}

/** The formula with variables for its local terms, which must be ground, and their prefix from the outside in. */
export function lift(
  formula: Formula,
  owner: Owner,
  { outermost = 'exists', prefixOf = formula, checkpoint }: LiftOptions = {},
): { matrix: Formula; lifted: LiftedTerm[] } {
  const quantifierOf = (term: Compound): LiftedTerm['quantifier'] =>
    owner(term.symbol) === 'left' ? 'exists' : 'forall';

  const uses = new Map<Compound, number>();
  const symbols = new Set<Functor>();
  const seen = new Set<Expression>();
  const pending: Expression[] = [prefixOf];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.kind === 'compound' && owner(part.symbol)) uses.set(part, (uses.get(part) ?? 0) + 1);
    else if (!seen.has(part)) {
      seen.add(part);
      if (part.kind === 'atom' || part.kind === 'compound') symbols.add(part.symbol);
      for (const inner of partsOf(part).toReversed()) pending.push(inner);
    }
  }
  seen.clear();
  if (uses.size === 0) return { matrix: formula, lifted: [] };
  checkpoint?.();

  // A block of the prefix is a number. It is handed up through shared functions and terms that are not replaced.
  const blocks = new Map<Term, number>();
  const blockOf = (term: Term, inner: number[]): number => {
    const least = inner.reduce((a, b) => Math.max(a, b), 0);
    if (term.kind === 'variable' || !uses.has(term)) return least;
    return (least % 2 === 0) === (quantifierOf(term) === outermost) ? least : least + 1;
  };
  const argumentsOf = (term: Term): readonly Term[] => (term.kind === 'compound' ? term.args : []);
  const nextName = variableNames(symbols);
  const lifted = [...uses]
    .map(([term, count]) => ({ term, count, block: fold(term, argumentsOf, blockOf, blocks) }))
    .sort((a, b) => a.block - b.block || a.term.depth - b.term.depth || b.count - a.count)
    .map(({ term }, at) => ({ quantifier: quantifierOf(term), variable: variable(nextName(at), term.sort), term }));
  checkpoint?.();

  uses.clear();
  blocks.clear();
  const replaced = new Map<Expression, Expression>();
  for (const { term, variable } of lifted) replaced.set(term, variable);
  return { matrix: fold<Expression, Expression>(formula, partsOf, withParts, replaced) as Formula, lifted };
}

/** The matrix under the prefix, with like quantifiers joined. */
export function underPrefix(prefix: readonly Omit<LiftedTerm, 'term'>[], matrix: Formula): Formula {
  let formula = matrix;
  for (let end = prefix.length, start = end - 1; start >= 0; start--) {
    const { quantifier } = prefix[start];
    if (prefix[start - 1]?.quantifier === quantifier) continue;
    const variables = prefix.slice(start, end).map(({ variable }) => variable);
    formula = quantified(quantifier, variables, formula);
    end = start;
  }
  return formula;
}

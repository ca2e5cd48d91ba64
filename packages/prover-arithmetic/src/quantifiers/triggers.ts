/** The terms of a clause that are matched against the ground ones, to find values for its variables. */
import { linearOf } from '@craigtab/arithmetic';
import {
  type Atom,
  type Compound,
  freeVariables,
  INTEGER,
  or,
  subexpressions,
  type Term,
  type Variable,
} from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';

export type Pattern = Atom | Compound;

/** Patterns that have all variables of their clause between them. */
export interface Trigger {
  readonly patterns: readonly Pattern[];
  /** The clause has hints, and this is not among them. */
  readonly isSecondary: boolean;
}

const MOST_TRIGGERS = 6;
const DEEPEST_PATTERN = 8;

/** In `k·x + t` with a ground t, the variable. For an integer, k must be 1 or −1. */
export function solvableFor(term: Term): Variable | undefined {
  const open = [...linearOf([term, 1]).terms].filter(([part]) => !part.ground);
  const [part, factor] = open.length === 1 ? open[0] : [];
  const isInvertible = factor === 1 || factor === -1 || term.sort !== INTEGER;
  return part?.kind === 'variable' && part.sort === term.sort && isInvertible ? part : undefined;
}

function isMatchable(term: Term | Atom): boolean {
  if (term.ground || term.kind === 'variable') return true;
  if (term.symbol.origin === 'arithmetic') return term.kind === 'compound' && solvableFor(term) !== undefined;
  return term.symbol.origin !== 'equality' && term.args.every((arg) => arg.depth < DEEPEST_PATTERN && isMatchable(arg));
}

/** Each pattern that has no smaller one with the same variables starts a trigger, and others join it until none is missing. */
export function triggersOf({ literals, origin }: Clause): Trigger[] {
  const hints = origin.kind === 'formula' ? origin.triggers : undefined;
  const isHinted = ({ symbol }: Pattern): boolean => hints?.includes(symbol.name) ?? true;
  const all = [...subexpressions(literals)].filter(
    (part): part is Pattern =>
      'symbol' in part && !part.ground && !/^(arithmetic|skolem)$/.test(part.symbol.origin) && isMatchable(part),
  );
  const countOf = (pattern: Term | Atom): number => freeVariables(pattern).length;
  const isLeast = (pattern: Pattern): boolean =>
    !pattern.args.some((arg) => all.includes(arg as Pattern) && countOf(arg) === countOf(pattern));
  const candidates = all.filter((pattern) => (hints && isHinted(pattern)) || isLeast(pattern));
  candidates.sort((a, b) => Number(isHinted(b)) - Number(isHinted(a)) || countOf(b) - countOf(a));
  const variables = freeVariables(or(literals));
  const triggers = new Map<string, Trigger>();
  for (const first of candidates) {
    const [patterns, covered] = [[first], new Set(freeVariables(first))];
    if (covered.size < variables.length && countOf(candidates[0]) === variables.length) continue;
    for (const next of candidates) {
      if (freeVariables(next).every((each) => covered.has(each))) continue;
      patterns.push(next);
      for (const each of freeVariables(next)) covered.add(each);
    }
    const key = String(patterns.map((pattern) => all.indexOf(pattern)).sort());
    if (covered.size === variables.length && triggers.size < MOST_TRIGGERS)
      triggers.set(key, { patterns, isSecondary: !patterns.every(isHinted) });
  }
  return [...triggers.values()];
}

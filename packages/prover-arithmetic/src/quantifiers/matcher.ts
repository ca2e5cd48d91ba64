/** Matching modulo an assignment: two terms match if they have one value in it. */
import { linearOf, weightedSum } from '@craigtab/arithmetic';
import { Q, type Rational } from '@craigtab/rational';
import type { Functor, Substitution, Term, Variable } from '@craigtab/syntax';
import type { Core } from '../core.ts';
import { applicationsIn } from '../equality.ts';
import type { Valuation } from '../valuation.ts';
import { type Pattern, solvableFor } from './triggers.ts';

export class Matcher {
  /** It stops when these are used up. */
  steps = 0;
  private readonly bySymbol = new Map<Functor, Pattern[]>();
  /** By symbol and value. */
  private readonly byValue = new Map<string, Pattern[]>();

  constructor(
    private readonly core: Core,
    private readonly valuation: Valuation,
  ) {
    const seen = new Set<string>();
    for (const [application, value] of applicationsIn(core, valuation)) {
      const { symbol, args } = application;
      if (args.length === 0 || seen.size === seen.add(`${symbol.id} ${args.map((arg) => valuation.keyOf(arg))}`).size)
        continue;
      if (!this.bySymbol.get(symbol)?.push(application)) this.bySymbol.set(symbol, [application]);
      if (!this.byValue.get(`${symbol.id} ${value}`)?.push(application))
        this.byValue.set(`${symbol.id} ${value}`, [application]);
    }
  }

  /** The older terms come first. */
  *matches(patterns: readonly Pattern[], bound: Substitution = new Map()): Generator<Substitution, void> {
    if (patterns.length === 0) return yield bound;
    const [first, ...rest] = patterns;
    for (const each of this.among(first, this.bySymbol.get(first.symbol), bound)) yield* this.matches(rest, each);
  }

  private *among(
    pattern: Pattern,
    targets: readonly Pattern[] = [],
    bound: Substitution,
  ): Generator<Substitution, void> {
    for (const target of targets) {
      if (--this.steps < 0) return;
      yield* this.from(0, pattern.args, target.args, bound);
    }
  }

  private *from(
    at: number,
    patterns: readonly Term[],
    terms: readonly Term[],
    bound: Substitution,
  ): Generator<Substitution, void> {
    if (at === patterns.length) return yield bound;
    const [pattern, term] = [patterns[at], terms[at]];
    const { valuation } = this;
    if (!pattern.ground && pattern.kind === 'compound' && pattern.symbol.origin !== 'arithmetic') {
      const equal = this.byValue.get(`${pattern.symbol.id} ${valuation.keyOf(term)}`);
      for (const each of this.among(pattern, equal, bound)) yield* this.from(at + 1, patterns, terms, each);
      return;
    }
    const [variable, value] = pattern.ground ? [undefined, term] : this.solved(pattern, term);
    const known = variable ? bound.get(variable) : pattern;
    if (!known) yield* this.from(at + 1, patterns, terms, new Map(bound).set(variable as Variable, value));
    else if (valuation.keyOf(known) === valuation.keyOf(value)) yield* this.from(at + 1, patterns, terms, bound);
  }

  /** The value of the pattern's one variable that makes it the term. */
  private solved(pattern: Term, term: Term): [Variable, Term] {
    if (pattern.kind === 'variable') return [pattern, term];
    const [variable, form] = [solvableFor(pattern) as Variable, linearOf([pattern, 1], [term, -1])];
    const value = weightedSum([linearOf([variable, 1]), form], [1, Q.over(-1, form.terms.get(variable) as Rational)]);
    return [variable, this.core.spelling.term(value, variable.sort)];
  }
}

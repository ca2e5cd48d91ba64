/**
 * A *quotation* is a sentence of one side that the interpolant may quote, with its quantifiers, in place of its instances.
 * It gets a fresh predicate s: its own side asserts s, and the other side gains s → C for each of its clauses C. That
 * is again an interpolation problem, and putting the sentence for s in an interpolant gives one for F and G.
 */

import type { ClausalProblem, Owner } from '@craigtab/extract';
import { vocabularyFault } from '@craigtab/extract';
import {
  and,
  atomOf,
  type Formula,
  type Functor,
  forall,
  freeVariables,
  not,
  or,
  subexpressions,
  symbolsOf,
  type Vocabulary,
} from '@craigtab/syntax';
import type { Clause, Side } from '@craigtab/tableau';
import { MOST_COST } from '../circuits/circuit.ts';

/** The Skolem functions and definers that tie the clauses of some input formulas together. They change sides as one. */
export interface FreshGroup {
  readonly side: Side;
  readonly symbols: ReadonlySet<Functor>;
}

/** The quotations for the clauses that a proof uses, each as the interpolant would state it: negated, if it is a right one. */
export class Quotations {
  /** The groups all of whose clauses come from input formulas that are quotations. */
  readonly groups: FreshGroup[] = [];
  readonly #ofClause = new Map<Clause, Formula>();
  readonly #ofStatement = new Map<Clause, Formula>();
  readonly #local = new Map<Clause, Functor[]>();

  /** The `derived` clauses follow from those `used` on their side, and belong to no one input formula. */
  constructor(
    { used, derived }: Record<'used' | 'derived', ReadonlySet<Clause>>,
    { entailment }: ClausalProblem,
    shared: Vocabulary,
    owner: Owner,
  ) {
    const statements = { left: new Map<string, Formula[]>(), right: new Map<string, Formula[]>() };
    for (const part of ['left', 'right', 'background'] as const) {
      const named = statements[part === 'right' ? 'right' : 'left'];
      for (const { name, formula } of entailment[part]) {
        if (!named.has(name)) named.set(name, []);
        named.get(name)?.push(formula);
      }
    }
    const stated = new Map<Formula[], Formula | undefined>();
    const quoteStatement = (formulas: Formula[], side: Side): Formula | undefined => {
      if (!stated.has(formulas)) {
        const quotation = side === 'left' ? and(formulas) : not(and(formulas));
        stated.set(formulas, quotation.size > MOST_COST || vocabularyFault(quotation, shared) ? undefined : quotation);
      }
      return stated.get(formulas);
    };

    const isShared = (symbol: Functor): boolean =>
      symbol.origin === 'arithmetic' ||
      symbol.origin === 'array' ||
      shared.functions.has(symbol) ||
      shared.positive.has(symbol) ||
      shared.negative.has(symbol);
    for (const clause of [...used, ...derived]) {
      const { side, origin, literals } = clause;
      const parts = [...subexpressions(literals)];
      const local = [...symbolsOf(literals)].filter((symbol) => !isShared(symbol));
      this.#local.set(clause, local);
      if (origin.kind !== 'formula') continue;
      const formulas = derived.has(clause) ? undefined : statements[side].get(origin.name);
      const whole = formulas && local.every(isFresh) && quoteStatement(formulas, side);
      if (whole) this.#ofStatement.set(clause, whole);
      // A ground local term is a parameter of s, and is lifted like any other.
      const variables = freeVariables(or(literals));
      const isStatable =
        variables.length > 0 &&
        parts.every((part) => part.kind !== 'compound' || part.ground || !owner(part.symbol)) &&
        literals.every((literal) =>
          shared[(literal.kind === 'atom') === (side === 'left') ? 'positive' : 'negative'].has(atomOf(literal).symbol),
        );
      const closed = forall(variables, or(literals));
      if (isStatable) this.#ofClause.set(clause, side === 'left' ? closed : not(closed));
    }
    this.#findGroups(used);
  }

  /** The symbols of a clause that F and G do not share. */
  localSymbols(clause: Clause): readonly Functor[] {
    return this.#local.get(clause) ?? [];
  }

  /** The quotations that give the other side this clause, when the `moved` symbols belong to that other side. */
  giving(clause: Clause, moved: ReadonlySet<Functor>): Formula[] {
    const local = this.localSymbols(clause);
    return [
      local.some((symbol) => moved.has(symbol)) ? undefined : this.#ofClause.get(clause),
      local.every((symbol) => moved.has(symbol)) ? this.#ofStatement.get(clause) : undefined,
    ].filter((quotation) => quotation !== undefined);
  }

  #findGroups(used: ReadonlySet<Clause>): void {
    const having = new Map<Functor, Clause[]>();
    for (const clause of used) {
      if (clause.origin.kind === 'equality') continue;
      for (const symbol of this.localSymbols(clause).filter(isFresh)) {
        if (!having.has(symbol)) having.set(symbol, []);
        having.get(symbol)?.push(clause);
      }
    }
    for (const [first, [{ side }]] of having) {
      const symbols = new Set([first]);
      let isMovable = true;
      for (const symbol of symbols) {
        for (const clause of having.get(symbol) ?? []) {
          isMovable &&= this.#ofStatement.has(clause);
          for (const other of this.localSymbols(clause).filter(isFresh)) symbols.add(other);
        }
        having.delete(symbol);
      }
      if (isMovable) this.groups.push({ side, symbols });
    }
  }
}

function isFresh({ origin }: Functor): boolean {
  return origin === 'skolem' || origin === 'definer';
}

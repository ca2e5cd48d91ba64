/**
 * Axiom selection after Hoder and Voronkov's SInE. A symbol *triggers* a formula if it is among the formula's rarest.
 * Starting from the goal, each round adds the formulas that the symbols so far trigger.
 */
import { type Entailment, type Functor, type Literal, type Statement, symbolsOf } from '@craigtab/syntax';
import type { Clause, ClauseOrigin } from '@craigtab/tableau';
import { isAxiomOfEquality, withNeededAxioms } from './needed-axioms.ts';

/** How much is selected. */
export interface Selection {
  /** A symbol triggers a formula if it is at most this many times as frequent as the formula's rarest; at least 1. */
  readonly tolerance: number;
  /** The number of rounds. */
  readonly depth: number;
}

/** The clauses that seem relevant to the goal, or all if there is no goal. That they are satisfiable means nothing. */
export function selectAxioms(clauses: readonly Clause[], selection: Selection): readonly Clause[] {
  const proper = clauses.filter((clause) => !isAxiomOfEquality(clause));
  const goals = proper.filter(({ goal }) => goal).map(({ origin }) => origin);
  if (goals.length === 0) return clauses;
  // The clauses of one formula share their origin.
  const formulas = new Map<ClauseOrigin, Literal[]>(proper.map(({ origin }) => [origin, []]));
  for (const { origin, literals } of proper) for (const literal of literals) formulas.get(origin)?.push(literal);
  const chosen = selector(formulas.keys(), (origin) => symbolsOf(formulas.get(origin) ?? []))(goals, selection);
  if (chosen.size === formulas.size) return clauses;
  return withNeededAxioms(
    proper.filter(({ origin }) => chosen.has(origin)),
    clauses.filter(isAxiomOfEquality),
  );
}

/** The same before clausification, which spares a large theory most of that: a part of the problem for each selection. */
export function selectStatements(entailment: Entailment, selections: readonly Selection[]): Entailment[] {
  const { left, right, background } = entailment;
  const all = [...left, ...right, ...background];
  const goals = all.filter(({ role }) => role === 'negated_conjecture' || role === 'hypothesis');
  if (goals.length === 0) return selections.map(() => entailment);
  const select = selector(all, ({ formula }) => symbolsOf([formula]));
  return selections.map((selection) => {
    const chosen = select(goals, selection);
    const among = (statements: readonly Statement[]): Statement[] => statements.filter((each) => chosen.has(each));
    return { left: among(left), right: among(right), background: among(background) };
  });
}

function selector<Item>(
  items: Iterable<Item>,
  symbolsIn: (item: Item) => Iterable<Functor>,
): (goals: readonly Item[], selection: Selection) => Set<Item> {
  const symbols = new Map<Item, Functor[]>();
  const having = new Map<Functor, Item[]>();
  for (const item of items) {
    symbols.set(
      item,
      [...symbolsIn(item)].filter(({ interpreted }) => !interpreted),
    );
    for (const symbol of symbols.get(item) ?? []) if (!having.get(symbol)?.push(item)) having.set(symbol, [item]);
  }
  const frequency = (symbol: Functor): number => having.get(symbol)?.length ?? 0;
  const rarest = new Map<Item, number>();
  for (const [item, own] of symbols) {
    rarest.set(
      item,
      own.reduce((least, symbol) => (symbol.origin === 'user' ? Math.min(least, frequency(symbol)) : least), Infinity),
    );
  }

  return (goals, { tolerance, depth }) => {
    // A definer leads to its definition, wherever that stands.
    const triggered = (symbol: Functor): Item[] =>
      (having.get(symbol) ?? []).filter(
        (item) => symbol.origin === 'definer' || frequency(symbol) <= tolerance * (rarest.get(item) as number),
      );
    const chosen = new Set(goals);
    for (const [item, least] of rarest) if (least === Infinity) chosen.add(item);
    let frontier = [...chosen];
    for (let round = 0; round < depth && frontier.length > 0; round++) {
      const reached = new Set(frontier.flatMap((item) => symbols.get(item) ?? []));
      frontier = [...new Set([...reached].flatMap(triggered))].filter((item) => !chosen.has(item));
      for (const item of frontier) chosen.add(item);
    }
    return chosen;
  };
}

import { BOOLEAN } from '@craigtab/syntax';
import type { Head } from '../terms/term-bank.ts';
import type { Input, InputSymbol } from './input.ts';
import type { Strategy } from './strategy.ts';

/** The cost of a symbol by its distance from the goal; the last holds for all that are farther. */
const COSTS = { symbols: [4, 20], terms: [10, 20], near: [5, 9, 14, 20, 26] };
const EQUALITY: Head = { sort: -1, key: 0, weight: 1, precedence: 0, cost: 5 };

/** The weights, the precedence and the costs that a strategy gives to the symbols, by head. */
export function headsFor(input: Input, strategy: Strategy): Head[] {
  const symbols = [...input.symbols.values()];
  const distances = distancesFromGoal(input);
  const distance = (symbol: InputSymbol): number => distances.get(symbol) ?? symbols.length;
  const ranks = {
    rare: (): number => 0,
    common: ({ occurrences }: InputSymbol): number => occurrences,
    arity: ({ functor }: InputSymbol): number => functor.arity,
    far: distance,
    unary: ({ functor }: InputSymbol): number => Number(functor.arity === 1),
  };
  const rank = ranks[strategy.precedence];
  // Constants are least. Predicates are greatest, but definers least among them so that they are resolved last.
  const tier = ({ functor }: InputSymbol): number => {
    if (functor.sort === BOOLEAN) return functor.origin === 'definer' ? 2 : 3;
    return Math.min(functor.arity, 1);
  };
  symbols.sort((a, b) => tier(a) - tier(b) || rank(a) - rank(b) || b.occurrences - a.occurrences);

  const frequencies = [...new Set(symbols.map(({ occurrences }) => occurrences))].sort((a, b) => b - a);
  const rarity = new Map(frequencies.map((occurrences, at) => [occurrences, at + 1]));
  const costs = COSTS[strategy.cheap];
  const heads = new Map<InputSymbol | undefined, Head>();
  for (const [at, symbol] of symbols.entries()) {
    const { functor, occurrences } = symbol;
    heads.set(symbol, {
      sort: input.sorts.indexOf(functor.sort),
      key: at + 1,
      weight: strategy.ordering === 'weighted-kbo' && functor.arity > 0 ? (rarity.get(occurrences) as number) : 1,
      precedence: at + 1,
      cost: costs[Math.min(distance(symbol), costs.length - 1)],
    });
  }
  return input.symbolAt.map((symbol) => heads.get(symbol) ?? EQUALITY);
}

/** A clause is reached through the symbols that are among its rarest, and then leads to all its symbols. */
function distancesFromGoal(input: Input): Map<InputSymbol, number> {
  const distances = new Map<InputSymbol, number>();
  const rarest = new Map(
    input.entries.map((entry) => [
      entry,
      entry.symbols.reduce((least, { entries }) => Math.min(least, entries.length), Infinity),
    ]),
  );
  for (const { clause, symbols } of input.entries) {
    if (input.isGoal(clause)) for (const symbol of symbols) distances.set(symbol, 0);
  }
  for (const [symbol, distance] of distances) {
    for (const entry of symbol.entries) {
      if (symbol.entries.length > 3 * (rarest.get(entry) ?? 0)) continue;
      rarest.delete(entry);
      for (const other of entry.symbols) if (!distances.has(other)) distances.set(other, distance + 1);
    }
  }
  return distances;
}

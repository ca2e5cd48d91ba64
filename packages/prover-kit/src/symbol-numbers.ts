import type { Functor } from '@craigtab/syntax';

/** Numbers symbols from 0, by first occurrence. */
export class SymbolNumbers {
  readonly symbols: Functor[] = [];
  readonly #numbers = new Map<Functor, number>();

  of(symbol: Functor): number {
    let number = this.#numbers.get(symbol);
    if (number === undefined) {
      number = this.symbols.push(symbol) - 1;
      this.#numbers.set(symbol, number);
    }
    return number;
  }
}

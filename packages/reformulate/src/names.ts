import { type Functor, functionSymbol } from '@craigtab/syntax';

/** Hands out names that differ from each other and from those that were taken before. */
export class Names {
  readonly #taken: Set<string>;
  readonly #tried = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  /** `wanted` if it is free, and otherwise `wanted2`, `wanted3`, … */
  fresh(wanted: string): string {
    let number = this.#tried.get(wanted) ?? 1;
    let name = wanted;
    while (this.#taken.has(name)) name = `${wanted}${/\d$/.test(wanted) ? '_' : ''}${++number}`;
    this.#tried.set(wanted, number);
    this.#taken.add(name);
    return name;
  }

  /** A name that every output syntax accepts for a variable. */
  freshVariable(hint: string): string {
    const word =
      hint
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .replace(/\W+/g, '_')
        .replace(/^[\d_]+/, '') || 'X';
    return this.fresh(word[0].toUpperCase() + word.slice(1));
  }

  /** The primed copy of a symbol. */
  primed({ name, argumentSorts, sort }: Functor): Functor {
    return functionSymbol(this.fresh(`${name}_primed`), argumentSorts, sort);
  }
}

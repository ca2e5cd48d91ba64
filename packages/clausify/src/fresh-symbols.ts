import { BOOLEAN, type Functor, functionSymbol, type Sort } from '@craigtab/syntax';

/**
 * Makes Skolem functions and definers. Their origin alone keeps them apart from the user's symbols; they also get
 * names that the problem lacks, so that printed clauses mean the same to other programs.
 */
export class FreshSymbols {
  readonly #taken: ReadonlySet<string>;
  readonly #counts = { sk: 0, def: 0 };

  constructor(symbols: ReadonlySet<Functor>) {
    this.#taken = new Set([...symbols].map(({ name }) => name));
  }

  skolem(argumentSorts: readonly Sort[], sort: Sort): Functor {
    return functionSymbol(this.#name('sk'), argumentSorts, sort, 'skolem');
  }

  definer(argumentSorts: readonly Sort[]): Functor {
    return functionSymbol(this.#name('def'), argumentSorts, BOOLEAN, 'definer');
  }

  #name(stem: 'sk' | 'def'): string {
    for (;;) {
      const name = `${stem}${++this.#counts[stem]}`;
      if (!this.#taken.has(name)) return name;
    }
  }
}

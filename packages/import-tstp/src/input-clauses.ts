import type { Step } from '@craigtab/replay';
import { atomOf, complement, type Functor, type Literal, symbolsOf } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import { readingsOf, sidesOf, subsume } from './subsume.ts';

/** The clauses of a problem, and the search for the one that a clause of a proof stands for. */
export class InputClauses {
  readonly symbols: ReadonlySet<Functor>;
  readonly #byName = new Map<string, Clause[]>();
  /** By the predicate of the first literal; the empty clause has none. */
  readonly #byPredicate = new Map<Functor | undefined, Clause[]>();

  constructor(readonly clauses: readonly Clause[]) {
    this.symbols = symbolsOf(clauses.flatMap(({ literals }) => literals));
    for (const clause of clauses) {
      const [first] = clause.literals;
      if ('name' in clause.origin) file(this.#byName, clause.origin.name, clause);
      file(this.#byPredicate, first && atomOf(first).symbol, clause);
    }
  }

  /** A step from an input clause that subsumes the literals. Those of the named formula are tried first. */
  stepTo(literals: readonly Literal[], name: string): Step | undefined {
    const predicates = new Set(literals.map((literal) => atomOf(literal).symbol));
    const alike = [undefined, ...predicates].map((predicate) => this.#byPredicate.get(predicate));
    for (const candidates of [this.#byName.get(name), ...alike]) {
      for (const clause of candidates ?? []) {
        const substitution = subsume(clause.literals, literals);
        if (substitution) return { literals, premises: [{ step: clause, substitution }] };
      }
    }
    return isTautology(literals) ? { literals, premises: [] } : undefined;
  }

  /** A symbol of the literals that no input clause has. */
  foreignSymbol(literals: readonly Literal[]): Functor | undefined {
    return [...symbolsOf(literals)].find((symbol) => symbol.origin !== 'equality' && !this.symbols.has(symbol));
  }
}

function file<Key>(index: Map<Key, Clause[]>, key: Key, clause: Clause): void {
  const known = index.get(key);
  if (known) known.push(clause);
  else index.set(key, [clause]);
}

function isTautology(literals: readonly Literal[]): boolean {
  const present = new Set(literals.flatMap(readingsOf));
  return literals.some((literal) => {
    const sides = literal.kind === 'atom' ? sidesOf(literal) : undefined;
    return (sides !== undefined && sides[0] === sides[1]) || present.has(complement(literal));
  });
}

import { type Functor, type Statement, symbolsOf, type Vocabulary, vocabularyOf } from '@craigtab/syntax';
import type { Clause, Side } from '@craigtab/tableau';
import { FreshSymbols } from './fresh-symbols.ts';

interface Known extends Partial<Record<Side, readonly Clause[]>> {
  /** Of the clauses, without the constants that bring no new sort: no axiom is about them. */
  readonly vocabulary: Vocabulary;
  /** Of the formula, likewise. */
  readonly symbols: readonly Functor[];
}

/** The clauses of the statements that earlier calls have seen. */
class Remembered {
  readonly fresh = new FreshSymbols(new Set());
  readonly #known = new WeakMap<Statement, Known>();

  clausesOf(statement: Statement, side: Side, make: () => readonly Clause[]): readonly Clause[] {
    let known = this.#known.get(statement);
    if (!known) {
      const clauses = make();
      const { functions, positive, negative } = vocabularyOf(clauses.flatMap(({ literals }) => literals));
      const vocabulary = { functions: telling(functions), positive: telling(positive), negative: telling(negative) };
      known = { vocabulary, symbols: [...telling(symbolsOf([statement.formula]))], [side]: clauses };
      this.#known.set(statement, known);
    }
    known[side] ??= (known.left ?? known.right ?? []).map(({ literals, goal, origin }) => ({
      literals,
      side,
      goal,
      origin,
    }));
    return known[side];
  }

  /** What the axioms of equality have to cover, for statements whose clauses are known. */
  vocabularyOf(statements: readonly Statement[]): Vocabulary {
    const union = (part: keyof Vocabulary): Set<Functor> =>
      new Set(statements.flatMap((each) => [...(this.#known.get(each) as Known).vocabulary[part]]));
    return { functions: union('functions'), positive: union('positive'), negative: union('negative') };
  }

  symbolsOf(statements: readonly Statement[]): Set<Functor> {
    return new Set(statements.flatMap((each) => (this.#known.get(each) as Known).symbols));
  }
}

function telling(symbols: ReadonlySet<Functor>): Set<Functor> {
  const sorts = new Set<string>();
  return new Set(
    [...symbols].filter(
      ({ arity, sort, origin }) => sorts.size < sorts.add(sort).size || arity > 0 || origin === 'distinct',
    ),
  );
}

const memories = new WeakMap<object, Remembered>();

export function rememberedIn(memory: object): Remembered {
  if (!memories.has(memory)) memories.set(memory, new Remembered());
  return memories.get(memory) as Remembered;
}

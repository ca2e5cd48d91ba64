import type { Statement } from '@craigtab/syntax';
import type { Clause, Side } from '@craigtab/tableau';
import { FreshSymbols } from './fresh-symbols.ts';

/** The clauses of the statements that earlier calls have seen. */
class Remembered {
  readonly fresh = new FreshSymbols(new Set());
  readonly #clauses = new WeakMap<Statement, Partial<Record<Side, readonly Clause[]>>>();

  clausesOf(statement: Statement, side: Side, make: () => readonly Clause[]): readonly Clause[] {
    const sides = this.#clauses.get(statement) ?? {};
    sides[side] ??= (sides.left ?? sides.right)?.map((clause) => ({ ...clause, side })) ?? make();
    this.#clauses.set(statement, sides);
    return sides[side];
  }
}

const memories = new WeakMap<object, Remembered>();

export function rememberedIn(memory: object): Remembered {
  if (!memories.has(memory)) memories.set(memory, new Remembered());
  return memories.get(memory) as Remembered;
}

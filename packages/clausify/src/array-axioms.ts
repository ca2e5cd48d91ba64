/** The theory of arrays as clauses. They are valid, so each side may have them, but for its Skolem function. */
import {
  arrayParts,
  compound,
  constantArray,
  equals,
  functionSymbol,
  type Literal,
  not,
  type Sort,
  select,
  store,
  truthValues,
  variable,
} from '@craigtab/syntax';
import type { ClauseOrigin, Side } from '@craigtab/tableau';

type Axiom = readonly [name: Extract<ClauseOrigin, { kind: 'equality' }>['axiom'], literals: readonly Literal[]];

/** None for a sort that is not one of arrays. */
export function arrayAxioms(sort: Sort, side: Side): Axiom[] {
  const parts = arrayParts(sort);
  if (!parts) return [];
  const [a, b] = [variable('a', sort), variable('b', sort)];
  const [i, j, v] = [variable('i', parts.index), variable('j', parts.index), variable('v', parts.element)];
  const differing = compound(functionSymbol(`diff_${side}`, [sort, sort], parts.index, 'skolem'), [a, b]);
  return [
    ['read-stored', [equals(select(store(a, i, v), i), v)]],
    ['read-other', [equals(i, j), equals(select(store(a, i, v), j), select(a, j))]],
    ['read-constant', [equals(select(constantArray(sort, v), i), v)]],
    ['extensionality', [equals(a, b), not(equals(select(a, differing), select(b, differing)))]],
    ...[i, v].flatMap((x): Axiom[] => {
      const values = truthValues(x.sort);
      return values.length > 0 ? [['two-values', values.map((value) => equals(x, value))]] : [];
    }),
  ];
}

import { arrayParts, withInnerSorts } from './array-sort.ts';
import type { Expression } from './formula.ts';
import type { Functor, Sort } from './functor.ts';
import { isNumeric } from './numeric-signature.ts';
import { visitAll } from './traverse.ts';

/** What craigtab knows beyond first-order logic with equality. */
export type Theory = 'arithmetic' | 'arrays';

export const isOfTheory = (sort: Sort): boolean => isNumeric(sort) || arrayParts(sort) !== undefined;

export const needsTheory = ({ sort, argumentSorts }: Functor): boolean =>
  isOfTheory(sort) || argumentSorts.some(isOfTheory);

/** A session asks about the same formulas again and again. */
const known = new WeakMap<Expression, readonly Sort[]>();
const NONE: readonly Sort[] = [];

/** The theories to which the sorts of the expressions' terms belong. */
export function theoriesIn(roots: Iterable<Expression>): Theory[] {
  const found = new Set<Theory>();
  for (const root of roots) {
    const sorts = known.get(root) ?? theorySorts(root);
    if (sorts !== NONE || root.size > 8) known.set(root, sorts);
    for (const sort of sorts) found.add(isNumeric(sort) ? 'arithmetic' : 'arrays');
  }
  return [...found].sort();
}

export const hasTheory = (roots: Iterable<Expression>): boolean => theoriesIn(roots).length > 0;

function theorySorts(root: Expression): readonly Sort[] {
  const sorts: Sort[] = [];
  visitAll([root], (part) => {
    if ('sort' in part && !sorts.includes(part.sort)) sorts.push(part.sort);
  });
  const own = sorts.filter(isOfTheory);
  return own.length > 0 ? [...withInnerSorts(own)].filter(isOfTheory) : NONE;
}

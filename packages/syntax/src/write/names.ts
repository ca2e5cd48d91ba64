import { withInnerSorts } from '../logic/array-sort.ts';
import type { Expression } from '../logic/formula.ts';
import { BOOLEAN, type Functor, INDIVIDUAL, type Sort } from '../logic/functor.ts';
import type { Variable } from '../logic/term.ts';
import { subexpressions } from '../logic/traverse.ts';

/** The symbols that are not interpreted and the variables of some expressions, in the order of first occurrence. */
export interface Inventory {
  readonly symbols: ReadonlySet<Functor>;
  readonly variables: ReadonlySet<Variable>;
  /** The sorts of the terms of theories. */
  readonly numbers?: ReadonlySet<Sort>;
}

export function inventoryOf(roots: Iterable<Expression>): Inventory {
  const [symbols, variables, numbers] = [new Set<Functor>(), new Set<Variable>(), new Set<Sort>()];
  for (const part of subexpressions(roots)) {
    if (part.kind === 'variable') variables.add(part);
    else if ('variables' in part) for (const bound of part.variables) variables.add(bound);
    else if ('symbol' in part && !part.symbol.interpreted) symbols.add(part.symbol);
    else if ('sort' in part) numbers.add(part.sort);
  }
  return { symbols, variables, numbers };
}

/** The sorts of the terms, in the order of first occurrence. */
export function sortsOf({ symbols, variables, numbers }: Inventory): Set<Sort> {
  const sorts = new Set([...symbols].flatMap(({ argumentSorts, sort }) => [...argumentSorts, sort]));
  for (const { sort } of variables) sorts.add(sort);
  for (const sort of numbers ?? []) sorts.add(sort);
  sorts.delete(BOOLEAN);
  return withInnerSorts(sorts);
}

export function hasSorts(inventory: Inventory): boolean {
  return [...sortsOf(inventory)].some((sort) => sort !== INDIVIDUAL);
}

/** The symbols' own names, except that those which a reader could not tell apart get different ones. */
export function symbolNames(symbols: Iterable<Functor>, overloading = true): Map<Functor, string> {
  const group = ({ arity, sort, origin }: Functor): string =>
    origin === 'distinct' ? origin : overloading ? `${arity}/${sort === BOOLEAN}` : '';
  const usersFirst = [...symbols].sort((one, other) => Number(other.origin === 'user') - Number(one.origin === 'user'));
  return uniqueNames(usersFirst, ({ name }) => name, { group });
}

/**
 * Gives each item the name that it wants, or that name with a number if an earlier item of its `group` has it or it
 * is `reserved`.
 */
export function uniqueNames<Item>(
  items: Iterable<Item>,
  wanted: (item: Item) => string,
  options: { reserved?: (name: string) => boolean; group?: (item: Item) => string } = {},
): Map<Item, string> {
  const names = new Map<Item, string>();
  const taken = new Set<string>();
  const claim = (item: Item, name: string): boolean => {
    const key = `${options.group?.(item)} ${name}`;
    if (taken.has(key) || options.reserved?.(name)) return false;
    taken.add(key);
    names.set(item, name);
    return true;
  };
  const counts = new Map<string, number>();
  for (const item of [...items].filter((each) => !claim(each, wanted(each)))) {
    const stem = wanted(item).replace(/(?<!')'+$/, '');
    let count = counts.get(stem) ?? 0;
    do count++;
    while (!claim(item, `${stem}_${count}`));
    counts.set(stem, count);
  }
  return names;
}

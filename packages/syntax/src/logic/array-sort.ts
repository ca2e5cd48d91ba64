/** The sorts and the symbols of arrays. No other symbol can have the origin `array`. */

const PREFIX = '\\Array ';

/** The sort of the arrays that have an element for each index. */
export const arraySort = (index: string, element: string): string => `${PREFIX}${index.length} ${index}${element}`;

/** What `arraySort` was given; nothing for any other sort. */
export function arrayParts(sort: string): { readonly index: string; readonly element: string } | undefined {
  if (!sort.startsWith(PREFIX)) return undefined;
  const start = sort.indexOf(' ', PREFIX.length) + 1;
  const end = start + Number(sort.slice(PREFIX.length, start));
  return start > 0 && end < sort.length ? { index: sort.slice(start, end), element: sort.slice(end) } : undefined;
}

/** The sorts, with those of their indices and elements. */
export function withInnerSorts(sorts: Iterable<string>): Set<string> {
  const all = new Set(sorts);
  for (const sort of all) for (const inner of Object.values(arrayParts(sort) ?? {})) all.add(inner);
  return all;
}

export function isArraySignature(name: string, sorts: readonly string[], sort: string): boolean {
  const array = name === 'const' ? sort : (sorts[0] ?? '');
  const { index, element } = arrayParts(array) ?? {};
  const wanted =
    name === 'select' ? [array, index, element] : name === 'store' ? [array, index, element, array] : [element, array];
  const given = [...sorts, sort];
  return (
    /^(select|store|const)$/.test(name) &&
    wanted.length === given.length &&
    wanted.every((each, at) => each === given[at])
  );
}

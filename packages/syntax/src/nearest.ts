import leven from 'leven';

const MOST_LISTED = 5;

/**
 * A sentence, with a space before it, that suggests the name which was mistyped. If none is alike it lists the nearest
 * few, and it is empty if there are no names.
 */
export function didYouMean(given: string, names: Iterable<string>): string {
  const ranked = [...new Set(names)]
    .map((name) => ({ name, distance: leven(given.toLowerCase(), name.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
  if (ranked.length === 0) return '';
  const alike = ranked.find(({ name, distance }) => 2 * distance <= Math.max(given.length, name.length, 2));
  if (alike) return ` Did you mean ${JSON.stringify(alike.name)}?`;
  const listed = ranked.slice(0, MOST_LISTED).map(({ name }) => JSON.stringify(name));
  return ` Known names include ${listed.join(', ')}.`;
}

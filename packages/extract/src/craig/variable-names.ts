import type { Functor } from '@craigtab/syntax';

const LETTERS = 'xyzuvw';

/** The nth of x, y, z, u, v, w, x1, y1, …, without the names that the symbols have. */
export function variableNames(symbols: Iterable<Functor>): (index: number) => string {
  const taken = new Set([...symbols].map(({ name }) => name));
  const names: string[] = [];
  let tried = 0;
  return (index) => {
    for (; names.length <= index; tried++) {
      const name = `${LETTERS[tried % LETTERS.length]}${Math.floor(tried / LETTERS.length) || ''}`;
      if (!taken.has(name)) names.push(name);
    }
    return names[index];
  };
}

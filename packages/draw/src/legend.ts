import type { Drawing } from './drawing.ts';

/** What a drawing has that the paper's tableaux lack, each with what it means. */
export function legendOf(
  drawing: Drawing,
): { readonly mark: 'cut' | 'lemma' | 'weight' | 'shared'; readonly meaning: string }[] {
  const entries = [
    ['cut', 'cut', 'a cut, A or not A, in place of an input clause'],
    ['rule', 'lemma', 'a lemma: a clause that is valid in arithmetic'],
    ['weight', 'weight', "the weight of the literal's complement in a contradictory sum"],
    ['lemma', 'shared', 'one shared part hangs below each node with this number, and is drawn once'],
  ] as const;
  return entries.flatMap(([field, mark, meaning]) =>
    drawing.some((node) => node[field] !== undefined) ? [{ mark, meaning }] : [],
  );
}

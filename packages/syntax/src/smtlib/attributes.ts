import { nameIn, type SExpression, SmtError } from './s-expressions.ts';

/** The names in `(! term :keyword name …)`. */
export function attributesOf(term: SExpression, keyword: string): SExpression[] {
  if (term.items[0]?.text !== '!') return [];
  return term.items.flatMap((item, at) => {
    if (item.kind !== 'keyword' || item.text !== keyword) return [];
    const name = term.items[at + 1];
    if (!name) throw new SmtError(`Expected a name after ${keyword}.`, item);
    nameIn(name, 'a name');
    return [name];
  });
}

/** The functions that head the terms in `(! term :pattern (term …) …)`. */
export function patternHeads({ items }: SExpression): string[] {
  const patterns = items.filter((_, at) => items[at - 1]?.kind === 'keyword' && items[at - 1].text === ':pattern');
  return patterns.flatMap((pattern) => pattern.items.flatMap((term) => term.items[0]?.text ?? []));
}

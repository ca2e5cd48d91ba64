import { Scanner } from '../read/scanner.ts';
import { Source } from '../read/source.ts';
import { textLexicon } from './lexicon.ts';

/** The tokens of the typed notation, for the reader of a notation that builds on it. `signs` matches those that it adds. */
export function scanText(text: string, { file, signs }: { file?: string; signs?: RegExp } = {}): Scanner {
  const lexicon = textLexicon();
  const sign = signs ? new RegExp(`${signs.source}|${lexicon.sign.source}`, 'y') : lexicon.sign;
  return new Scanner(new Source(text, file), { ...lexicon, sign });
}

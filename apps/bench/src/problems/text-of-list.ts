import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError, Source } from '@craigtab/syntax';
import { readTextFile } from '@craigtab/syntax/node';

export interface Decoding {
  readonly encoding?: string;
  tell(line: string): void;
}

/** Bytes do not say which legacy encoding they are in, so a guess stands only if the files that it spells are there. */
export function textOfList(path: string, { encoding, tell }: Decoding): string {
  // The names of files are as they are written, with any kind of space.
  const guessed = readTextFile(path, { verbatim: true });
  const bytes = readFileSync(path);
  if (encoding) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
    } catch (error) {
      throw new InputError(`Cannot read ${path} as ${encoding}: ${(error as Error).message}`);
    }
  }
  if (isUtf8(bytes) || bytes.includes(0)) return guessed;
  const advice = 'Save the list as UTF-8, or name its encoding, as in --encoding shift_jis.';
  const source = new Source(guessed, path);
  for (const { 1: file, index } of guessed.matchAll(/"file"\s*:\s*"([^"\n]*\P{ASCII}[^"\n]*)"/gu)) {
    if (!existsSync(resolve(dirname(path), file)))
      throw new InputError(
        `The list is not in UTF-8. Read as Windows-1252 it names ${file}, which is not there. ${advice}`,
        source.locate(index),
      );
  }
  const { line, lineText } = source.locate(guessed.search(/\P{ASCII}/u));
  tell(
    `${path}:${line}: warning: The list is not in UTF-8, and is read as Windows-1252: ${lineText?.trim()} ${advice}`,
  );
  return guessed;
}

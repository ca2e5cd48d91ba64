import { InputError, type Location } from '../errors.ts';
import { LIMITS } from '../limits.ts';

/** A text with its file name. It turns offsets into places, each in logarithmic time. */
export class Source {
  #lineStarts: number[] | undefined;
  /** Where the characters stand that take two code units. */
  #pairs: number[] = [];
  readonly text: string;

  constructor(
    text: string,
    readonly file = 'input',
  ) {
    if (text.length > LIMITS.inputLength) throw tooLong(file);
    this.text = text.startsWith('\uFEFF') ? text.slice(1) : text;
  }

  /** The name of the file, without the directory and the extension. */
  get name(): string {
    return this.file.replace(/^.*[/\\]/s, '').replace(/(?<=.)\.[a-z]\w*$/i, '');
  }

  locate(offset: number): Location {
    const starts = this.#lineStarts ?? this.#index();
    const line = countUpTo(starts, offset);
    const start = starts[line - 1];
    const pairs = countUpTo(this.#pairs, offset - 1) - countUpTo(this.#pairs, start - 1);
    return { file: this.file, line, column: offset - start - pairs + 1, lineText: this.line(line) };
  }

  /** The text of a line, without its line break. */
  line(line: number): string {
    const starts = this.#lineStarts ?? this.#index();
    let end = starts[line] ?? this.text.length;
    while (end > starts[line - 1] && '\r\n'.includes(this.text[end - 1])) end--;
    return this.text.slice(starts[line - 1], end);
  }

  #index(): number[] {
    this.#lineStarts = [0];
    for (const { 0: found, index } of this.text.matchAll(/\r\n?|\n|[\uD800-\uDBFF][\uDC00-\uDFFF]/g)) {
      if (found < ' ') this.#lineStarts.push(index + found.length);
      else this.#pairs.push(index);
    }
    return this.#lineStarts;
  }
}

export function tooLong(file: string): InputError {
  return new InputError(`With ${file} the input is longer than the limit of ${LIMITS.inputLength} characters.`);
}

function countUpTo(sorted: readonly number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

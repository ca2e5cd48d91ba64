import { type Checkpoint, InputError, type Warning } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Source } from './source.ts';

/** The tokens of a format, as sticky patterns. Quotes and block comments are the same in all. */
export interface Lexicon {
  /** A run of white space, or a line comment. */
  readonly gap: RegExp;
  readonly word: RegExp;
  readonly sign: RegExp;
  /** The sign for which a word or another sign stands. */
  readonly spellings?: ReadonlyMap<string, string>;
}

/** `quoted` is `'…'` and `distinct` is `"…"`; their text is without the quotes and escapes. */
export interface Token {
  readonly kind: 'word' | 'quoted' | 'distinct' | 'number' | 'sign' | 'end';
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** What stands between this token and the one before. */
  readonly gap: 'none' | 'space' | 'line';
}

const NUMBER = /\d+(?:[./]\d+)?(?:[eE][+-]?\d+)?/y;
const MOST_WARNINGS = 20;

/** Reads a text one token at a time, and words the errors and warnings about it. */
export class Scanner {
  token: Token;
  readonly warnings: Warning[] = [];
  #previousEnd = 0;
  #count = 0;
  readonly #warned = new Set<string>();

  constructor(
    readonly source: Source,
    private readonly lexicon: Lexicon,
    private readonly checkpoint?: Checkpoint,
  ) {
    this.token = this.#scan(0);
  }

  /** The token that follows another. It consumes nothing. */
  after(token: Token): Token {
    return this.#scan(token.end);
  }

  next(): Token {
    const { token } = this;
    if (++this.#count % 4096 === 0) this.checkpoint?.();
    this.#previousEnd = token.end;
    this.token = this.#scan(token.end);
    return token;
  }

  sees(sign: string, token = this.token): boolean {
    return token.text === sign && token.kind === 'sign';
  }

  take(sign: string): boolean {
    if (!this.sees(sign)) return false;
    this.next();
    return true;
  }

  expect(sign: string, wanted?: string): void {
    if (!this.take(sign)) throw this.expected(wanted ?? `"${sign}"`);
  }

  /** Reads items with commas between them, and the sign that ends the list. */
  list<Item>(close: string, readItem: () => Item): Item[] {
    const items = [readItem()];
    while (this.take(',')) items.push(readItem());
    this.expect(close, `"," or "${close}"`);
    return items;
  }

  expected(wanted: string): InputError {
    const { kind, start, end } = this.token;
    if (kind === 'end') return this.error(`Expected ${wanted}, but the input ends.`, this.#previousEnd);
    const found = this.source.text.slice(start, Math.min(end, start + 40));
    const shown = /^\p{C}/u.test(found) ? `the character ${codePoint(found)}` : `"${found}"`;
    return this.error(`Expected ${wanted}, but found ${shown}.`);
  }

  error(message: string, offset = this.token.start): InputError {
    return new InputError(message, this.source.locate(offset));
  }

  /** Each message is given once. */
  warn(message: string, offset: number): void {
    if (this.#warned.has(message) || this.#warned.size > MOST_WARNINGS) return;
    this.#warned.add(message);
    if (this.#warned.size > MOST_WARNINGS) this.warnings.push({ message: 'Further warnings are left out.' });
    else this.warnings.push({ message, location: this.source.locate(offset) });
  }

  checkNesting(depth: number): void {
    if (depth > LIMITS.nesting) throw this.error(`The nesting is deeper than the limit of ${LIMITS.nesting}.`);
  }

  #scan(from: number): Token {
    const { text } = this.source;
    const start = this.#skip(from);
    let gap: Token['gap'] = start > from ? 'space' : 'none';
    for (let at = from; at < start && gap !== 'line'; at++) if (text[at] === '\n' || text[at] === '\r') gap = 'line';
    if (start === text.length) return { kind: 'end', text: '', start, end: start, gap };

    const first = text[start];
    if (first === "'" || first === '"') {
      const end = this.#closingQuote(start) + 1;
      return {
        kind: first === '"' ? 'distinct' : 'quoted',
        text: unescaped(text.slice(start + 1, end - 1)),
        start,
        end,
        gap,
      };
    }
    let kind: Token['kind'] = first >= '0' && first <= '9' ? 'number' : 'word';
    let end = this.#match(kind === 'number' ? NUMBER : this.lexicon.word, start);
    if (end === start) {
      kind = 'sign';
      end = Math.max(this.#match(this.lexicon.sign, start), start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1));
    }
    const written = text.slice(start, end);
    const sign = this.lexicon.spellings?.get(written);
    return { kind: sign ? 'sign' : kind, text: sign ?? written, start, end, gap };
  }

  #match(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.source.text) ? pattern.lastIndex : at;
  }

  #skip(from: number): number {
    const { text } = this.source;
    for (let at = from; ; ) {
      let end = this.#match(this.lexicon.gap, at);
      if (end === at) {
        if (text[at] !== '/' || text[at + 1] !== '*') return at;
        end = text.indexOf('*/', at + 2) + 2;
        if (end < 2) throw this.error('Expected "*/" to end this comment.', at);
      }
      at = end;
    }
  }

  #closingQuote(start: number): number {
    const { text } = this.source;
    for (let at = start + 1; at < text.length && text[at] !== '\n'; at += text[at] === '\\' ? 2 : 1) {
      if (text[at] === text[start]) return at;
    }
    throw this.error(`Expected a closing ${text[start]} on this line.`, start);
  }
}

function codePoint(text: string): string {
  return `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

function unescaped(text: string): string {
  return text.replace(
    /\\(?:([\\'"])|u([\da-f]{4}))/g,
    (_, sign, code) => sign ?? String.fromCharCode(Number(`0x${code}`)),
  );
}

import type { Checkpoint } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { type SExpression, SmtError } from './s-expressions.ts';

const NO_ITEMS: readonly SExpression[] = [];
const TOKEN = /[\s\u200B]+|;[^\n\r]*|\|[^|]*\|?|"[^"]*"?|[^\s\u200B()|";]+/y;

/** Reads S-expressions from a text that may arrive in pieces. */
export class SExpressionReader {
  #text = '';
  #at = 0;
  #ended = false;
  #line = 1;
  #column = 1;
  #count = 0;
  #open: (SExpression & { items: SExpression[] })[] = [];
  /** The lists that are open beyond the limit on nesting, and the error that is due when the command ends. */
  #excess = 0;
  #tooDeep: SmtError | undefined;

  constructor(readonly checkpoint?: Checkpoint) {}

  add(text: string): void {
    this.#text = this.#text.slice(this.#at) + text;
    this.#at = 0;
  }

  end(): void {
    this.#ended = true;
  }

  /** The next expression, if all of it has arrived. After an error, reading goes on behind its cause. */
  next(): SExpression | undefined {
    for (;;) {
      this.#skipBlanks();
      const line = this.#line;
      const column = this.#column;
      const token = this.#token();
      if (token === undefined) return this.#stop();
      if (token[0] === ';' || ((token[0] > '~' || token[0] < '!') && /^[\s\u200B]/.test(token))) continue;
      if (token === '(') {
        if (this.#open.length < LIMITS.nesting) this.#open.push({ kind: 'list', text: '', items: [], line, column });
        else if (this.#excess++ === 0) {
          this.#tooDeep ??= new SmtError(
            `The nesting is deeper than the limit of ${LIMITS.nesting}.`,
            { line, column },
            true,
          );
        }
        continue;
      }
      if (this.#excess > 0) {
        if (token === ')') this.#excess--;
        continue;
      }
      const done = token === ')' ? this.#open.pop() : this.#leaf(token, line, column);
      if (!done) throw new SmtError('Expected "(" to start a command, but found ")".', { line, column });
      const outer = this.#open.at(-1);
      if (outer) outer.items.push(done);
      else return this.#deliver(done);
    }
  }

  #deliver(expression: SExpression): SExpression {
    const error = this.#tooDeep;
    this.#tooDeep = undefined;
    if (error) throw error;
    return expression;
  }

  #stop(): undefined {
    if (!this.#ended || this.#open.length === 0) return undefined;
    const [command] = this.#open.splice(0);
    throw this.#tooDeep ?? new SmtError('Expected a ")" for this "(", but the input ends.', command);
  }

  #leaf(token: string, line: number, column: number): SExpression {
    const first = token[0];
    if (first !== '|' && first !== '"') {
      const kind =
        first === ':' ? 'keyword' : first <= '9' && /^(\d[\d.]*|#[xb][\da-fA-F]+)$/.test(token) ? 'number' : 'symbol';
      return { kind, text: token, items: NO_ITEMS, line, column };
    }
    if (token.length < 2 || !token.endsWith(first)) {
      this.#open = [];
      throw new SmtError(`Expected a closing ${first}, but the input ends.`, { line, column });
    }
    const text = first === '"' ? token.slice(1, -1).replaceAll('""', '"') : token.slice(1, -1);
    return { kind: first === '"' ? 'string' : 'quoted', text, items: NO_ITEMS, line, column };
  }

  #skipBlanks(): void {
    for (; this.#text[this.#at] === ' '; this.#at++) this.#column++;
  }

  /** A token that touches the end of the text may go on in the next piece. */
  #token(): string | undefined {
    const text = this.#text;
    const start = this.#at;
    if (text[start] === '(' || text[start] === ')') {
      this.#column++;
      return text[this.#at++];
    }
    let end = start;
    do {
      TOKEN.lastIndex = end;
      if (!TOKEN.test(text)) return undefined;
      end = TOKEN.lastIndex;
    } while (text[start] === '"' && text[end] === '"');
    if (end === text.length && !this.#ended) return undefined;
    if (++this.#count % 4096 === 0) this.checkpoint?.();
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === 10 || (code === 13 && text[at + 1] !== '\n')) [this.#line, this.#column] = [this.#line + 1, 1];
      else if (code < 0xdc00 || code > 0xdfff) this.#column++;
    }
    this.#at = end;
    return text.slice(start, end);
  }
}

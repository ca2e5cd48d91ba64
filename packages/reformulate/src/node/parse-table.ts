/**
 * A relation from a CSV file as a spreadsheet saves it. The header is the first line that names all the attributes, in
 * any order and letter case, and it decides the separator. Values stay text: `007` is not `7`.
 */
import { type Checkpoint, didYouMean, InputError, type Location, type Warning } from '@craigtab/syntax';
import type { Relation } from '../plan-problem.ts';
import type { TextFile } from '../read/xml.ts';
import type { Row } from '../run/rows.ts';

/** The options of `csvSources`. */
export interface CsvOptions {
  /** Hears of a guessed encoding, and of lines that may be no data. */
  readonly onWarning?: (warning: Warning) => void;
  readonly checkpoint?: Checkpoint;
}

type Parse = typeof import('csv-parse/sync').parse;

interface Header {
  readonly delimiter: string;
  readonly cells: readonly string[];
  readonly line: number;
  /** Where the next line begins. */
  readonly end: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
const MOST_TITLE_LINES = 20;
const DIALECT = { trim: true, relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] };

/** A name without what people vary in a header. */
const plain = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]+/g, '');

export async function parseTable(
  { text, file = 'input' }: TextFile,
  relation: Relation,
  { onWarning, checkpoint }: CsvOptions,
): Promise<Row[]> {
  const { parse, CsvError } = await import('csv-parse/sync');
  const at = (line: number): Location => ({ file, line, column: 1, lineText: text.split(/\r\n?|\n/, line)[line - 1] });
  if (relation.attributes.length === 0) return text.trim() === '' ? [] : [[]];
  const header = headerOf(text, relation, parse, at);
  const positions = relation.attributes.map((name) => columnOf(name, header, relation, at));
  const width = header.cells.findLastIndex((cell) => cell !== '') + 1;
  const rows: Row[] = [];
  const doubts = new Set<string>();
  // The parser's own count takes a CRLF inside quotes for two lines.
  let nextLine = header.line + 1;
  const take = (cells: string[]): null => {
    const line = nextLine;
    nextLine += 1 + (cells.join(' ').match(/\r\n?|\n/g)?.length ?? 0);
    if (line % 4096 === 0) checkpoint?.();
    if (cells.every((cell) => cell === '')) return null;
    if (cells.length < width || cells.findLastIndex((cell) => cell !== '') >= width) {
      const advice =
        cells.length > width ? ` A value that holds ${JSON.stringify(header.delimiter)} needs quotes.` : '';
      throw new InputError(`The header has ${width} columns, but this row has ${cells.length}.${advice}`, at(line));
    }
    if (header.cells.every((cell, column) => cell === (cells[column] ?? ''))) {
      onWarning?.({ message: 'This line repeats the header, and is skipped.', location: at(line) });
      return null;
    }
    const row = positions.map((column) => cells[column]);
    const doubt = doubtAbout(cells, row, rows.push(row) === 1);
    if (doubt && !doubts.has(doubt)) {
      onWarning?.({
        message: `This looks like a row of ${doubt}, but is read as data. Delete it if it is none.`,
        location: at(line),
      });
      doubts.add(doubt);
    }
    return null;
  };
  try {
    parse(text.slice(header.end), {
      ...DIALECT,
      delimiter: header.delimiter,
      relax_quotes: true,
      on_record: take,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'is still open at the end of the file' : 'is followed by more text';
    throw new InputError(`A value in quotes ${cause}. A quote inside one is written twice.`, at(nextLine));
  }
  return rows;
}

/** What a row may be, other than data. */
function doubtAbout(cells: readonly string[], row: Row, isFirst: boolean): string | undefined {
  if (/^(grand |sub)?(totals?|sum):?$/i.test(cells[0])) return 'totals';
  return isFirst && row.every((value) => /^(\(.*\)|\[.*\]|[\p{Sc}%]?)$/u.test(value)) ? 'units' : undefined;
}

function headerOf(
  text: string,
  { symbol, attributes }: Relation,
  parse: Parse,
  at: (line: number) => Location,
): Header {
  let best: { header: Header; missing: string[] } | undefined;
  let [line, titles] = [0, 0];
  for (const { 0: whole, 1: content, index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    if (content.trim() === '') continue;
    for (const delimiter of DELIMITERS) {
      const cells = cellsOf(content, delimiter, parse);
      const names = new Set(cells.map(plain));
      const missing = attributes.filter((name) => !names.has(plain(name)));
      const header = { delimiter, cells, line, end: index + whole.length };
      if (missing.length === 0) return header;
      if (!best || missing.length < best.missing.length) best = { header, missing };
    }
    if (++titles > MOST_TITLE_LINES) break;
  }
  if (!best || best.missing.length === attributes.length) {
    throw new InputError(
      `Expected a header with the attributes of ${symbol.name}: ${attributes.join(', ')}.`,
      at(best?.header.line ?? 1),
    );
  }
  const { header, missing } = best;
  const spare = header.cells.filter((cell) => !attributes.some((name) => plain(name) === plain(cell)));
  throw new InputError(`The header has no column ${missing[0]}.${didYouMean(missing[0], spare)}`, at(header.line));
}

/** No cells if the line is not CSV with this separator. */
function cellsOf(line: string, delimiter: string, parse: Parse): string[] {
  try {
    return parse(line, { ...DIALECT, delimiter })[0] ?? [];
  } catch {
    return [];
  }
}

function columnOf(
  name: string,
  { cells, line }: Header,
  { attributes }: Relation,
  at: (line: number) => Location,
): number {
  const hasTwin = attributes.some((other) => other !== name && plain(other) === plain(name));
  const found = [...cells.keys()].filter((column) =>
    hasTwin ? cells[column] === name : plain(cells[column]) === plain(name),
  );
  if (found.length === 1) return found[0];
  throw new InputError(`Expected one column for ${name} in the header, but found ${found.length}.`, at(line));
}

import { stringify } from 'csv-stringify/sync';
import type { Row } from '../run/rows.ts';

/** A spreadsheet would run such a value as a formula. A signed number is harmless. */
const isFormula = (value: string): boolean => /^\s*[=+\-@]|^[\t\r]/.test(value) && !/^[+-]\d+([.,]\d+)?$/.test(value);

/** Rows as CSV, under a header. A value that a spreadsheet would take for a formula gets a `'` in front. */
export function writeCsv(columns: Row, rows: readonly Row[]): string {
  return stringify([columns, ...rows] as string[][], {
    cast: { string: (value) => (isFormula(value) ? `'${value}` : value) },
    // Readers guess the separator, trim spaces and skip empty lines.
    quoted_match: /[;\t\r]|^\s|\s$/,
    quoted_empty: true,
  });
}

import type { Clausification } from '@craigtab/certify';
import { InputError } from '@craigtab/syntax';
import type { Tableau } from '@craigtab/tableau';
import type { SavedProof } from '../options.ts';

const isAmong = (value: unknown, ...allowed: unknown[]): boolean => allowed.includes(value);

/** The record in parsed JSON. A damaged one is an `InputError`. */
export function readClausification(data: unknown): Clausification {
  const { kind, definitions, equalitySide, statements } = (data ?? {}) as Clausification;
  const isValid =
    isAmong(kind, 'craig', 'horn', 'access') &&
    isAmong(definitions, undefined, 'eager', 'balanced', 'sparing') &&
    isAmong(equalitySide, undefined, 'left', 'right') &&
    (statements === undefined || (Array.isArray(statements) && statements.every(Number.isInteger)));
  if (isValid) return { kind, definitions, equalitySide, statements };
  throw new InputError(
    '"clausification" needs a kind, and may have definitions, an equalitySide and a list of statements.',
  );
}

const records = new WeakMap<SavedProof, Clausification | undefined>();

/** How the clauses of a saved proof were made, if it says so. */
export function recordedClausification(saved: Tableau | SavedProof | undefined): Clausification | undefined {
  if (!saved || 'children' in saved || !/^\s*\{/.test(saved.text)) return undefined;
  if (!records.has(saved)) {
    try {
      const { clausification } = JSON.parse(saved.text);
      records.set(saved, clausification && readClausification(clausification));
    } catch (error) {
      throw new InputError(`${saved.file ?? 'The proof'}: ${(error as Error).message}`);
    }
  }
  return records.get(saved);
}

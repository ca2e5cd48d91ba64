import { arrayParts } from '../logic/array-sort.ts';
import { BOOLEAN, type Functor, type Sort } from '../logic/functor.ts';
import { INTEGER, isNumeric, NUMERIC_SORTS } from '../logic/numeric-signature.ts';
import type { Variable } from '../logic/term.ts';
import { TRUTH } from '../logic/truth-values.ts';
import { type Inventory, sortsOf, uniqueNames } from '../write/names.ts';
import { ARITHMETIC } from './arithmetic.ts';

/** The functions of the theory Core. */
export const CORE = /^(true|false|not|=>|and|or|xor|=|distinct|ite)$/;
const RESERVED =
  /^(!|_|as|BINARY|DECIMAL|exists|HEXADECIMAL|forall|lambda|let|match|NUMERAL|par|STRING|assert|echo|exit|pop|push|reset|(check|declare|define|get|reset|set)-.*)$/;

/** Whether a name must be changed. z3 takes a word that starts a special term for that word even between bars. */
export function isPredefined(name: string): boolean {
  return CORE.test(name) || /^(!|_|as|exists|forall|lambda|let|match)$/.test(name);
}

/** A name as a symbol: bare if it can be, and otherwise between bars. */
export function smtSymbol(name: string): string {
  return /^(?!-?\d)[\w~!@$%^&*+=<>.?/-]+$/.test(name) && !RESERVED.test(name) ? name : `|${name}|`;
}

/** How things are spelled in a text. */
export interface SmtNames {
  symbol(symbol: Functor): string;
  sort(sort: Sort): string;
  /** Whether a symbol has this name, so that a variable must not. */
  isTaken(name: string): boolean;
}

/** No spelling allows a bar or a backslash, and those that start with `.` or `@` are the solver's. */
export const writable = (name: string): string => name.replace(/[|\\\p{Cc}\p{Cs}\u00A0\u202F]|^[.@]|^$/gu, '_');

/** Names for a text that stands alone. */
export function standaloneNames(inventory: Inventory): SmtNames {
  const declared = [...inventory.symbols].filter(({ sort }) => sort !== TRUTH);
  const hasNumbers = [...sortsOf(inventory)].some(isNumeric);
  const hasArrays = [...sortsOf(inventory)].some(arrayParts);
  const symbols = uniqueNames(declared, ({ name }) => writable(name), {
    reserved: (name) =>
      isPredefined(name) || (hasNumbers && ARITHMETIC.test(name)) || (hasArrays && /^(select|store|const)$/.test(name)),
  });
  const sorts = uniqueNames(sortsOf(inventory), writable, {
    reserved: (name) => name === 'Bool' || (hasNumbers && /^(Int|Real)$/.test(name)) || (hasArrays && name === 'Array'),
  });
  for (const sort of NUMERIC_SORTS) sorts.set(sort, sort === INTEGER ? 'Int' : 'Real');
  const taken = new Set(symbols.values());
  const sortName = (sort: Sort): string => {
    const parts = arrayParts(sort);
    if (parts) return `(Array ${sortName(parts.index)} ${sortName(parts.element)})`;
    return sort === BOOLEAN || sort === TRUTH ? 'Bool' : smtSymbol(sorts.get(sort) as string);
  };
  return {
    symbol: (symbol) => smtSymbol(symbols.get(symbol) ?? symbol.name),
    sort: sortName,
    isTaken: (name) => taken.has(name),
  };
}

export function variableNames(variables: Iterable<Variable>, names: SmtNames): Map<Variable, string> {
  return uniqueNames(variables, ({ name }) => writable(name), {
    reserved: (name) => isPredefined(name) || names.isTaken(name),
  });
}

import { InputError } from '../errors.ts';
import { arrayParts } from '../logic/array-sort.ts';
import type { Model } from '../model.ts';
import { joinLines } from '../write/render.ts';
import { type Listing, listingOf } from './listing.ts';
import { textModel } from './text-model.ts';
import { tptpModel } from './tptp-model.ts';

const WRITERS = { text: textModel, tptp: tptpModel, json: jsonModel };

/**
 * A model as readable text, as a TPTP finite interpretation or as JSON, without Skolem functions and definers. The text
 * ends with a line break. One that would be too long is a `LimitError`.
 */
export function writeModel(model: Model, format: keyof typeof WRITERS = 'text'): string {
  if (Object.hasOwn(WRITERS, format)) return joinLines(WRITERS[format](listingOf(model)));
  throw new InputError(`Expected one of the formats ${Object.keys(WRITERS).join(', ')}, but found ${format}.`);
}

function* jsonModel({ sizes, tables, numbers, arrays }: Listing): Iterable<string> {
  yield JSON.stringify({
    format: 'craigtab-model',
    version: numbers || arrays ? 2 : 1,
    numbers: numbers && Object.fromEntries(numbers),
    arrays: arrays && [...arrays].map(([name, values]) => ({ name, ...arrayParts(name), values })),
    sorts: [...sizes].map(([name, size]) => ({ name, size })),
    tables: tables.map(({ symbol: { name, argumentSorts, sort, origin }, rows, otherwise }) => ({
      symbol: { name, argumentSorts, sort, origin },
      rows,
      otherwise,
    })),
  });
}

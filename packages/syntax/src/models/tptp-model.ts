/** TPTP's format for finite interpretations: formulas with the roles `fi_domain`, `fi_functors` and `fi_predicates`. */
import { numeral } from '../logic/arithmetic.ts';
import { and, atom, equals, type Formula, forall, not, or } from '../logic/formula.ts';
import { BOOLEAN, functionSymbol, INDIVIDUAL, type Sort } from '../logic/functor.ts';
import { isNumeric } from '../logic/numeric-signature.ts';
import { compound, numberedVariable, type Term } from '../logic/term.ts';
import { tptpNotation, tptpSort } from '../tptp/notation.ts';
import { declarations } from '../tptp/writer.ts';
import { writeInfix } from '../write/infix.ts';
import { hasSorts, inventoryOf, uniqueNames } from '../write/names.ts';
import type { ListedTable, Listing } from './listing.ts';

export function* tptpModel(listing: Listing): Iterable<string> {
  for (const sort of listing.arrays?.keys() ?? []) tptpSort(sort);
  const elements = elementsOf(listing);
  const statements: [role: string, formula: Formula][] = [];
  for (const [sort, terms] of elements) {
    if (isNumeric(sort)) continue;
    const any = numberedVariable(0, sort);
    statements.push(['domain', forall([any], or(terms.map((term) => equals(any, term))))]);
    // Only `$i` has distinct objects, and not every prover makes full use of them.
    const apart = terms.flatMap((term, at) => terms.slice(0, at).map((other) => not(equals(other, term))));
    if (apart.length > 0) statements.push(['domain', and(apart)]);
  }
  for (const table of listing.tables) {
    const { sort, origin } = table.symbol;
    if (origin !== 'distinct')
      statements.push([sort === BOOLEAN ? 'predicates' : 'functors', describe(table, elements)]);
  }
  const inventory = inventoryOf(statements.map(([, formula]) => formula));
  const notation = tptpNotation(inventory);
  const language = hasSorts(inventory) ? 'tff' : 'fof';
  if (language === 'tff') yield* declarations(inventory, notation);
  for (const [at, [role, formula]] of statements.entries()) {
    yield `${language}(model_${at + 1}, fi_${role}, ${writeInfix(formula, notation)}).`;
  }
}

/** A term for each element. A distinct object of the problem stands for itself. */
function elementsOf({ sizes, tables, numbers }: Listing): Map<Sort, Term[]> {
  const objects = tables.filter(({ symbol }) => symbol.origin === 'distinct');
  const taken = new Set(objects.map(({ symbol }) => symbol.name));
  const elements = new Map<Sort, Term[]>(
    [...(numbers ?? [])].map(([sort, all]) => [sort, all.map((each) => numeral(each, sort))]),
  );
  for (const [sort, size] of sizes) {
    const positions = Array.from({ length: size }, (_, at) => at);
    const names = uniqueNames(positions, String, { reserved: (name) => taken.has(name) });
    const symbols = positions.map((at) =>
      sort === INDIVIDUAL
        ? functionSymbol(names.get(at) as string, 0, sort, 'distinct')
        : functionSymbol(`${sort}_${at}`, 0, sort, 'skolem'),
    );
    for (const { symbol, rows } of objects) if (symbol.sort === sort) symbols[rows[0][0]] = symbol;
    elements.set(
      sort,
      symbols.map((symbol) => compound(symbol)),
    );
  }
  return elements;
}

function describe({ symbol, rows, otherwise, complete }: ListedTable, elements: ReadonlyMap<Sort, Term[]>): Formula {
  const element = (sort: Sort, at: number): Term => (elements.get(sort) as Term[])[at];
  const argumentsOf = (row: readonly number[]): Term[] =>
    symbol.argumentSorts.map((sort, at) => element(sort, row[at]));
  const entry = (args: readonly Term[], value: number): Formula => {
    if (symbol.sort !== BOOLEAN) return equals(compound(symbol, args), element(symbol.sort, value));
    return value === 1 ? atom(symbol, args) : not(atom(symbol, args));
  };
  const entries = rows.map((row) => entry(argumentsOf(row), row[symbol.arity]));
  if (complete || symbol.interpreted) return and(entries);
  const variables = symbol.argumentSorts.map((sort, at) => numberedVariable(at, sort));
  const exceptions = rows.map((row) => and(argumentsOf(row).map((term, at) => equals(variables[at], term))));
  return and([...entries, forall(variables, or([...exceptions, entry(variables, otherwise)]))]);
}

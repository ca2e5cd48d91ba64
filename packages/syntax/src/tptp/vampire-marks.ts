/** Vampire's notation for interpolation: the sides of formulas, and the colours of symbols. */
import type { Location, Warning } from '../errors.ts';
import { BOOLEAN, type Functor } from '../logic/functor.ts';
import { symbolsOf } from '../logic/vocabulary.ts';
import type { Statement } from '../problem.ts';
import type { Scanner } from '../read/scanner.ts';
import { skipToClose } from './general-term.ts';
import { readName } from './lexicon.ts';

/** A symbol that belongs to one side, and so is to stay out of the interpolant. */
export interface Colour {
  readonly isPredicate: boolean;
  readonly name: string;
  readonly arity: number;
  readonly side: 'left' | 'right';
  readonly location: Location;
}

/** Reads `vampire(…).`, and gives the side that it starts. A symbol's declaration joins the `colours`. */
export function readVampireMark(scanner: Scanner, colours: Colour[]): 'left' | 'right' | 'none' | undefined {
  const location = scanner.source.locate(scanner.next().start);
  scanner.expect('(');
  const mark = oneOf(scanner, ['left_formula', 'right_formula', 'end_formula', 'option', 'symbol']);
  if (mark === 'symbol') {
    scanner.expect(',');
    const isPredicate = oneOf(scanner, ['predicate', 'function']) === 'predicate';
    scanner.expect(',');
    const { text: name } = readName(scanner, 'the name of a symbol');
    scanner.expect(',');
    if (scanner.token.kind !== 'number') throw scanner.expected('an arity');
    const arity = Number(scanner.next().text);
    scanner.expect(',');
    const side = oneOf(scanner, ['left', 'right', 'skip']);
    if (side !== 'skip') colours.push({ isPredicate, name, arity, side, location });
  }
  skipToClose(scanner);
  scanner.expect('.');
  return mark === 'left_formula'
    ? 'left'
    : mark === 'right_formula'
      ? 'right'
      : mark === 'end_formula'
        ? 'none'
        : undefined;
}

function oneOf<const Word extends string>(scanner: Scanner, words: readonly Word[]): Word {
  const word = words.find((each) => each === scanner.token.text);
  if (!word) throw scanner.expected(`${words.slice(0, -1).join(', ')} or ${words.at(-1)}`);
  scanner.next();
  return word;
}

/** A formula of the background that has a coloured symbol goes to that side, where the symbol is no longer shared. */
export function withColours(
  statements: readonly Statement[],
  colours: readonly Colour[],
  warn: (warning: Warning) => void,
): readonly Statement[] {
  if (colours.length === 0) return statements;
  const keyOf = (isPredicate: boolean, arity: number, name: string): string => `${isPredicate} ${arity} ${name}`;
  const declared = new Map(colours.map((colour) => [keyOf(colour.isPredicate, colour.arity, colour.name), colour]));
  const colourOf = ({ sort, arity, name }: Functor): Colour[] =>
    [declared.get(keyOf(sort === BOOLEAN, arity, name))].filter((colour) => colour !== undefined);

  const hasSides = statements.some(({ side }) => side);
  const seen = { left: new Set<Colour>(), right: new Set<Colour>(), background: new Set<Colour>() };
  const placed = statements.map((statement): Statement => {
    const own = [...symbolsOf([statement.formula])].flatMap(colourOf);
    const isGoal = statement.role === 'conjecture' || (!hasSides && statement.role === 'negated_conjecture');
    const side = statement.side ?? (isGoal ? 'right' : hasSides ? own[0]?.side : 'left');
    for (const colour of own) seen[side].add(colour);
    return hasSides && own.length > 0 ? { ...statement, side } : statement;
  });
  for (const colour of declared.values()) {
    const { name, arity, side, location } = colour;
    const symbol = `${colour.isPredicate ? 'predicate' : 'function'} ${name}/${arity}`;
    const count = Number(seen.left.has(colour)) + Number(seen.right.has(colour));
    if (count === 0) warn({ message: `No formula has the ${symbol}, so its colour has no effect.`, location });
    if (count === 2)
      warn({ message: `The ${symbol} is declared ${side}, but both sides have it, so it is shared.`, location });
  }
  return placed;
}

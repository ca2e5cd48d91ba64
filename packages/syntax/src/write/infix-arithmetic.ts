import type { Atom } from '../logic/formula.ts';
import type { Sort } from '../logic/functor.ts';
import type { Compound, Term } from '../logic/term.ts';
import { separated } from './render.ts';

/** How a format spells the signs of the theories. */
export interface ArithmeticSigns {
  readonly between: Readonly<Record<string, string>>;
  readonly floor: readonly [open: string, close: string];
  /** What stands between the index and the element of a store. */
  readonly becomes: string;
  sort(sort: Sort): string;
  fraction(numerator: string, denominator: string): string;
}

const [SUM, PRODUCT, FACTOR] = [1, 2, 3];

/** How tightly a term holds together. An integer that stands for a real is written as it is. */
function levelOf(term: Term): number {
  if (term.kind === 'variable' || term.symbol.origin !== 'arithmetic') return FACTOR;
  const { name } = term.symbol;
  if (name === 'to_real') return levelOf(term.args[0]);
  if (term.args.length === 0) return name[0] === '-' ? SUM : name.includes('/') ? PRODUCT : FACTOR;
  return name === 'to_int' ? FACTOR : name === '+' || name === '-' ? SUM : PRODUCT;
}

/** Arithmetic as it is written in school, and arrays as in programs, with just the parentheses that it needs. */
export function infixArithmetic(
  { symbol: { name, sort }, kind, args }: Atom | Compound,
  signs: ArithmeticSigns,
): (string | Term)[] {
  const atLeast = (level: number, term: Term): (string | Term)[] => (levelOf(term) < level ? ['(', term, ')'] : [term]);
  if (args.length === 0) return [name.replace(/(\d+)\/(\d+)/, (_, top, bottom) => signs.fraction(top, bottom))];
  if (name === 'const') return [`${signs.sort(sort)}(`, args[0], ')'];
  if (name === 'select' || name === 'store') return [args[0], '[', ...separated(args.slice(1), signs.becomes), ']'];
  if (kind === 'atom') return separated(args, signs.between[name]);
  if (name === 'to_real') return [args[0]];
  if (name === 'to_int') return [signs.floor[0], args[0], signs.floor[1]];
  if (args.length === 1) return ['-', ...atLeast(FACTOR, args[0])];
  const level = name === '+' || name === '-' ? SUM : PRODUCT;
  return args.flatMap((arg, at) =>
    at === 0 ? atLeast(level, arg) : [signs.between[name], ...atLeast(level + 1, arg)],
  );
}

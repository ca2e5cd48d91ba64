import {
  atom,
  atomOf,
  type Formula,
  type Functor,
  fold,
  predicateSymbol,
  subformulasOf,
  withParts,
} from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';

/** A position deeper than this is no easier to read than a number. */
const LONGEST_POSITION = 8;

/**
 * Renames the definers of relativized clauses as the paper has them: d with the position of its subformula, such as
 * `d_ε` or `d_12`. Those of the right side get a prime.
 */
export function withPaperNames(clauses: readonly Clause[]): (formula: Formula) => Formula {
  const [positions, names] = [new Map<Functor, string>(), new Map<Functor, Functor>()];
  const isRoot = ({ origin }: Clause): boolean => origin.kind === 'relativized' && origin.form === 1;
  const roots = clauses.filter(isRoot);
  /** How many parts of a subformula have a position so far. */
  const counts = new Map<Functor | string, number>();
  for (const clause of clauses.filter(({ origin }) => origin.kind === 'relativized')) {
    const symbols = clause.literals.map((literal) => atomOf(literal).symbol);
    const whole = isRoot(clause) ? clause.side : (symbols.shift() as Functor);
    for (const symbol of symbols.filter(({ origin }) => origin === 'definer')) {
      counts.set(whole, (counts.get(whole) ?? 0) + 1);
      const isOnly = isRoot(clause) && !roots.some((other) => other !== clause && other.side === clause.side);
      const step = isOnly ? '' : String(counts.get(whole)).replace(/\d\d+/, '_$&_');
      if (positions.has(symbol)) continue;
      const position = (positions.get(whole as Functor) ?? '') + step;
      positions.set(symbol, position);
      const name = `d_${position || 'ε'}${clause.side === 'right' ? "'" : ''}`;
      if (position.length <= LONGEST_POSITION)
        names.set(symbol, predicateSymbol(name, symbol.argumentSorts, 'definer'));
    }
  }
  const renamed = (part: Formula, parts: Formula[]): Formula =>
    part.kind === 'atom' ? atom(names.get(part.symbol) ?? part.symbol, part.args) : withParts(part, parts);
  return (formula) => (names.size > 0 ? fold(formula, subformulasOf, renamed) : formula);
}

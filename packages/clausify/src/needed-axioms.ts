import { type Formula, type Literal, or, vocabularyOf } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';

export const isAxiomOfEquality = ({ origin }: Clause): boolean =>
  origin.kind === 'equality' || origin.kind === 'distinct';

/** Only an equation with a bare variable can limit the size of a domain. Without one there is room for any object. */
const limitsDomain = (literal: Literal): boolean =>
  literal.kind === 'atom' &&
  literal.symbol.origin === 'equality' &&
  literal.args.some(({ kind }) => kind === 'variable');

/** The clauses, and one copy of each axiom of equality that a refutation of them can need. */
export function withNeededAxioms(clauses: readonly Clause[], axioms: readonly Clause[]): Clause[] {
  if (axioms.length === 0) return [...clauses];
  const literals = clauses.flatMap((clause) => clause.literals);
  const { functions, positive, negative } = vocabularyOf(literals);
  if (![...positive, ...negative].some(({ interpreted }) => interpreted)) return [...clauses];
  const needsAllObjects = literals.some(limitsDomain);
  const needed = new Map<Formula, Clause>();
  for (const axiom of axioms) {
    const own = vocabularyOf(axiom.literals);
    const usable =
      [...own.functions].every(
        (symbol) => functions.has(symbol) || (needsAllObjects && symbol.origin === 'distinct'),
      ) &&
      [...own.positive].every(
        (symbol) => symbol.origin === 'equality' || (positive.has(symbol) && negative.has(symbol)),
      );
    if (usable && !needed.has(or(axiom.literals))) needed.set(or(axiom.literals), axiom);
  }
  return [...clauses, ...needed.values()];
}

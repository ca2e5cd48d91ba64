import { EqualityAxioms } from '@craigtab/prover-kit';
import { BOOLEAN, type Functor, vocabularyOf } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';

/** The axioms of equality, if the clauses have all that congruence closure may call for. */
export function equalityAxiomsIn(clauses: readonly Clause[]): EqualityAxioms | undefined {
  const axioms = new EqualityAxioms(clauses);
  if (axioms.isEmpty) return undefined;
  const { functions, positive, negative } = vocabularyOf(clauses.flatMap(({ literals }) => literals));
  const isPure = (symbol: Functor): boolean =>
    symbol.sort === BOOLEAN && symbol.origin !== 'equality' && !(positive.has(symbol) && negative.has(symbol));
  const isCovered = (symbol: Functor): boolean => symbol.arity === 0 || isPure(symbol) || axioms.isCongruent(symbol);
  return [...functions, ...positive, ...negative].every(isCovered) ? axioms : undefined;
}

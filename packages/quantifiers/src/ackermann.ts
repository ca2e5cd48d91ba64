/**
 * Ackermann's lemma. If A has no p and B has p only negatively, then
 *
 *     ∃p ( ∀x̄ (p(x̄) ∨ A(x̄)) ∧ B )   is equivalent to   B with ¬A(t̄) in place of each p(t̄),
 *
 * and likewise with the signs exchanged. A formula is brought into that form by unfolding, as in PIE.
 */
import {
  type Atom,
  atomOf,
  conjoin,
  disjoin,
  equals,
  type Formula,
  type Functor,
  fold,
  forall,
  isLiteral,
  negate,
  type Recursion,
  recurse,
  subformulasOf,
  substitute,
  symbolsOf,
  TRUE,
  type Variable,
  variable,
  vocabularyOf,
  withParts,
} from '@craigtab/syntax';
import { conjunctsOf } from './forget.ts';

/** Each case of a disjunction is treated by itself, up to this many. */
const MOST_CASES = 64;

/** For a sentence in negation normal form, without equivalences around p. Nothing where the lemma does not apply. */
export function withoutPredicate(sentence: Formula, p: Functor): Formula | undefined {
  const [cases, results] = [[sentence], [] as Formula[]];
  for (const own of cases) {
    const found = [true, false].flatMap((sign) => unfolded(own, p, sign) ?? []).sort((a, b) => a.size - b.size)[0];
    const conjuncts = conjunctsOf(own);
    const split = conjuncts.find((part) => part.kind === 'or' && symbolsOf([part]).has(p));
    if (found) results.push(found);
    else if (!split || cases.length > MOST_CASES) return undefined;
    else
      cases.push(...subformulasOf(split).map((part) => conjoin([...conjuncts.filter((each) => each !== split), part])));
  }
  return disjoin(results);
}

/** The lemma for the occurrences of p with this sign. */
function unfolded(sentence: Formula, p: Functor, sign: boolean): Formula | undefined {
  const parameters = p.argumentSorts.map((sort, at) => variable(`#${at}`, sort));
  const hasSigned = (part: Formula): boolean => vocabularyOf([part])[sign ? 'positive' : 'negative'].has(p);

  /** A and B. */
  function* parted(formula: Formula): Recursion<[Formula, Formula] | undefined> {
    if (!hasSigned(formula)) return [TRUE, formula];
    if (isLiteral(formula))
      return [disjoin(parameters.map((each, at) => negate(equals(each, atomOf(formula).args[at])))), TRUE];
    const operands = subformulasOf(formula);
    if (formula.kind === 'or') {
      const own = operands.find(hasSigned) as Formula;
      const others = operands.filter((part) => part !== own);
      const inner = symbolsOf(others).has(p) ? undefined : yield parted(own);
      return inner && [disjoin([...others, inner[0]]), disjoin([...others, inner[1]])];
    }
    if (formula.kind !== 'and' && formula.kind !== 'forall') return undefined;
    const parts: [Formula, Formula][] = [];
    for (const operand of operands) {
      const inner = yield parted(operand);
      if (!inner) return undefined;
      parts.push(inner);
    }
    const variables: readonly Variable[] = 'variables' in formula ? formula.variables : [];
    const [a, b] = [0, 1]
      .map((at) => conjoin(parts.map((pair) => pair[at])))
      .map((body) => (body === TRUE ? body : forall(variables, body)));
    return [a, b];
  }

  const [a, b] = recurse(parted(sentence)) ?? [];
  if (!a || !b) return undefined;
  const meaning = ({ args }: Atom): Formula =>
    substitute(sign ? negate(a) : a, new Map(parameters.map((each, at) => [each, args[at]])));
  return fold<Formula, Formula>(b, subformulasOf, (formula, parts) =>
    formula.kind !== 'atom' ? withParts(formula, parts) : formula.symbol === p ? meaning(formula) : formula,
  );
}

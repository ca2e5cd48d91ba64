/** The order in which symbols are eliminated. Each step keeps the meaning of ∃symbols F. */
import { miniscoped, tidy } from '@craigtab/improve';
import {
  forgetBesideQuantifiers,
  type Helpers,
  type Turns,
  withoutPredicate,
  withoutQuantifiers,
  withVariables,
} from '@craigtab/quantifiers';
import {
  type Atom,
  and,
  BOOLEAN,
  type Compound,
  compound,
  type Expression,
  equals,
  exists,
  type Formula,
  type Functor,
  fold,
  functionSymbol,
  negate,
  or,
  partsOf,
  subexpressions,
  subformulasOf,
  substitute,
  symbolsOf,
  type Term,
  type Variable,
  variable,
  withParts,
} from '@craigtab/syntax';

/** The sentence without the symbols, or one of them that cannot be eliminated. */
export function* forgetting(given: Formula, dropped: ReadonlySet<Functor>, helpers: Helpers): Turns<Formula | Functor> {
  const constants = new Map<Variable, Term>();
  const fresh = (name: string, sort: string): Term => {
    const constant = compound(functionSymbol(`?${constants.size}`, 0, sort, 'skolem'));
    const taken = [...constants.keys()].some((each) => each.name === name);
    constants.set(variable(taken ? `${name}${constants.size}` : name, sort), constant);
    return constant;
  };
  let sentence = given.ground
    ? helpers.normalize(given)
    : yield* withoutQuantifiers(miniscoped(helpers.normalize(given)), helpers);
  for (let isProgress = true; isProgress; ) {
    const present = [...symbolsOf([sentence])].filter((symbol) => dropped.has(symbol));
    const direct = present.length > 0 ? yield* forgetBesideQuantifiers(sentence, new Set(present), helpers) : sentence;
    if (direct) {
      sentence = direct;
      break;
    }
    const open = withWitnesses(withoutEquivalences(sentence, dropped, helpers), fresh);
    const results = present.flatMap((symbol) => (symbol.sort === BOOLEAN && withoutPredicate(open, symbol)) || []);
    const next = results.sort((a, b) => a.size - b.size)[0] ?? withoutFunction(sentence, present, fresh);
    isProgress = next !== undefined;
    if (next) sentence = tidy(miniscoped(helpers.normalize(next)));
  }
  const stuck = [...symbolsOf([sentence])].find((symbol) => dropped.has(symbol));
  if (stuck) return stuck;
  const closed = exists([...constants.keys()], withVariables(sentence, constants));
  return helpers.normalize(yield* withoutQuantifiers(tidy(miniscoped(closed)), helpers));
}

/** Constants for the existential variables that no universal one is above. */
function withWitnesses(root: Formula, fresh: (name: string, sort: string) => Term): Formula {
  const opened = new Map<Formula, Formula>();
  const partsOfOpen = (formula: Formula): readonly Formula[] => {
    if (formula.kind !== 'exists') return formula.kind === 'and' || formula.kind === 'or' ? formula.operands : [];
    opened.set(
      formula,
      substitute(formula.body, new Map(formula.variables.map((each) => [each, fresh(each.name, each.sort)]))),
    );
    return [opened.get(formula) as Formula];
  };
  return fold<Formula, Formula>(root, partsOfOpen, (formula, parts) =>
    formula.kind === 'exists' ? parts[0] : parts.length > 0 ? withParts(formula, parts) : formula,
  );
}

/** Equivalences around the symbols become two implications. */
function withoutEquivalences(root: Formula, symbols: ReadonlySet<Functor>, { normalize }: Helpers): Formula {
  const expanded = (formula: Formula, [a, b]: readonly Formula[]): Formula | false =>
    formula.kind === 'iff' &&
    [...symbolsOf([formula])].some((symbol) => symbols.has(symbol)) &&
    and([or([negate(a), b]), or([a, negate(b)])]);
  const result = fold<Formula, Formula>(root, subformulasOf, (formula, parts) =>
    formula.kind === 'atom' ? formula : expanded(formula, parts) || withParts(formula, parts),
  );
  return normalize(result);
}

/** A constant for each application of one symbol that has only ground ones, with what congruence says of them (Ackermann). */
function withoutFunction(
  sentence: Formula,
  symbols: readonly Functor[],
  fresh: (name: string, sort: string) => Term,
): Formula | undefined {
  const parts = [...subexpressions([sentence])];
  const applicationsOf = (symbol: Functor): (Atom | Compound)[] =>
    parts.filter((part): part is Atom | Compound => 'symbol' in part && part.symbol === symbol);
  const symbol = symbols.find((each) => each.sort !== BOOLEAN && applicationsOf(each).every(({ ground }) => ground));
  if (!symbol) return undefined;
  const terms = applicationsOf(symbol) as Compound[];
  const congruences = terms.flatMap((one, at) =>
    terms
      .slice(0, at)
      .map((other) =>
        or([...one.args.map((arg, place) => negate(equals(arg, other.args[place]))), equals(one, other)]),
      ),
  );
  const names = new Map<Expression, Expression>(terms.map((term) => [term, fresh(symbol.name, term.sort)]));
  return fold<Expression, Expression>(and([sentence, ...congruences]), partsOf, withParts, names) as Formula;
}

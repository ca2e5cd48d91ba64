/** Terms as linear forms. Whatever linear arithmetic does not interpret is *opaque*: it counts as a variable. */
import { Q, type Rational } from '@craigtab/rational';
import { fold, INTEGER, isNumeric, type Literal, operation, type Term } from '@craigtab/syntax';

/** The constant plus each opaque term times its coefficient, which is not 0. */
export interface Linear {
  readonly terms: ReadonlyMap<Term, Rational>;
  readonly constant: Rational;
}

/** What a literal says: that its form is `<`, `<=` or `=` 0. */
export interface Constraint extends Linear {
  readonly relation: '<' | '<=' | '=';
}

export const numberOf = (term: Term | undefined): Rational | undefined =>
  term?.kind === 'compound' && term.symbol.interpreted && term.args.length === 0
    ? Q.parse(term.symbol.name)
    : undefined;

/** A term as a weighted sum of others; nothing if it is opaque or a numeral. */
function summandsOf(term: Term): [Term, Rational][] | undefined {
  if (term.kind === 'variable' || !term.symbol.interpreted || term.args.length === 0) return undefined;
  const { args, symbol } = term;
  if (symbol.name === '+' || symbol.name === 'to_real') return args.map((arg) => [arg, 1]);
  if (symbol.name === '-') return args.map((arg, at) => [arg, at === args.length - 1 ? -1 : 1]);
  const [first, second] = [numberOf(args[0]), numberOf(args[1])];
  if (symbol.name === '*')
    return first !== undefined ? [[args[1], first]] : second !== undefined ? [[args[0], second]] : undefined;
  if (symbol.name === '/' && second) return [[args[0], Q.over(1, second)]];
  return symbol.name === 'mod' && second
    ? [
        [args[0], 1],
        [operation('div', args), Q.negated(second)],
      ]
    : undefined;
}

/** A term with no more symbols is walked as a tree, which spares the bookkeeping for shared subterms. */
const LARGEST_AS_TREE = 200;

/** The sum of terms with weights. */
export function linearOf(...summands: [Term, Rational][]): Linear {
  const terms = new Map<Term, Rational>();
  let constant: Rational = 0;
  const give = (term: Term, weight: Rational): void => {
    const parts = summandsOf(term);
    const value = numberOf(term);
    if (parts) for (const { 0: part, 1: factor } of parts) give(part, Q.times(factor, weight));
    else if (value === undefined) terms.set(term, Q.add(terms.get(term) ?? 0, weight));
    else constant = Q.add(constant, Q.times(weight, value));
  };
  const isSmall = summands.every(({ 0: term }) => term.size <= LARGEST_AS_TREE);
  for (const { 0: term, 1: weight } of isSmall ? summands : leavesOf(summands)) give(term, weight);
  terms.forEach((weight, term) => void (weight === 0 && terms.delete(term)));
  return { terms, constant };
}

/** The opaque terms and the numerals. A shared subterm is visited once, with all the weight that reaches it. */
function leavesOf(summands: readonly [Term, Rational][]): [Term, Rational][] {
  const [order, seen, weights] = [[] as Term[], new Map<Term, number>(), new Map<Term, Rational>()];
  const partsOf = (term: Term): Term[] => summandsOf(term)?.map(([part]) => part) ?? [];
  const give = (term: Term, weight: Rational): unknown => weights.set(term, Q.add(weights.get(term) ?? 0, weight));
  for (const [term, weight] of summands) {
    fold(term, partsOf, (each) => order.push(each), seen);
    give(term, weight);
  }
  for (const term of order.toReversed()) {
    for (const [part, factor] of summandsOf(term) ?? []) give(part, Q.times(factor, weights.get(term) ?? 0));
  }
  return order.filter((term) => !summandsOf(term)).map((term) => [term, weights.get(term) ?? 0]);
}

export function weightedSum(forms: readonly Linear[], weights: readonly Rational[]): Linear {
  const terms = new Map<Term, Rational>();
  let constant: Rational = 0;
  forms.forEach((form, at) => {
    constant = Q.add(constant, Q.times(weights[at], form.constant));
    form.terms.forEach((coefficient, term) => {
      const sum = Q.add(terms.get(term) ?? 0, Q.times(weights[at], coefficient));
      if (sum === 0) terms.delete(term);
      else terms.set(term, sum);
    });
  });
  return { terms, constant };
}

const constraints = new WeakMap<Literal, Constraint>();

/** Nothing for a literal that is no comparison of numbers, or that is a disequation. */
export function constraintOf(literal: Literal): Constraint | undefined {
  const known = constraints.get(literal);
  const { symbol, args } = literal.kind === 'atom' ? literal : literal.operand;
  if (known || !symbol.interpreted || !isNumeric(args[0].sort) || (symbol.name === '=' && literal.kind === 'not'))
    return known;
  const sign = literal.kind === 'atom' ? 1 : -1;
  const relation = (sign > 0 ? symbol.name : symbol.name === '<' ? '<=' : '<') as Constraint['relation'];
  const { terms, constant } = linearOf([args[0], sign], [args[1], -sign]);
  return constraints.set(literal, { terms, constant, relation }).get(literal);
}

/** Whether the form takes only integer values. */
export function isIntegral({ terms, constant }: Linear): boolean {
  return (
    Q.isInteger(constant) && [...terms].every(([{ sort }, coefficient]) => sort === INTEGER && Q.isInteger(coefficient))
  );
}

/** For `t div k` with a constant k other than 0, and for `to_int(t)` with k = 1: what is rounded, and k. */
export function divisionIn(term: Term): { dividend: Term; divisor: Rational } | undefined {
  if (term.kind === 'variable' || !term.symbol.interpreted) return undefined;
  const divisor = term.symbol.name === 'to_int' ? 1 : term.symbol.name === 'div' && numberOf(term.args[1]);
  return divisor ? { dividend: term.args[0], divisor } : undefined;
}

/**
 * Equivalences of arithmetic. Each comparison gets reduced coefficients, the bounds on one sum within a conjunction or
 * disjunction are merged, and a comparison that its surroundings decide is dropped.
 *
 *     x ≤ y ∧ y ≤ x  ⟹  x = y          2x < 7 ∧ x ≤ 5  ⟹  x ≤ 3          x ≤ 0 ∧ (1 ≤ x ∨ p)  ⟹  x ≤ 0 ∧ p
 */
import {
  conjoin,
  disjoin,
  FALSE,
  type Formula,
  type Recursion,
  recurse,
  subformulasOf,
  TRUE,
  withParts,
} from '@craigtab/syntax';
import { beyond, type Claim, Claims, denial, isEmpty, isWithin, meet, type Range, type Sum } from './ranges.ts';

/** Surroundings differ for each place of a shared part, so a sentence with more atoms does without them. */
const LARGEST_IN_CONTEXT = 5000;
const MOST_PASSES = 4;

/** What is known of a sum: a range, and points in it that are left out. */
interface Known {
  readonly range: Range;
  readonly holes: readonly Range[];
}

/** A function on sentences in negation normal form. It spells each sum in one way throughout. */
export function boundMerger(): (sentence: Formula) => Formula {
  const claims = new Claims();
  return (sentence) => {
    let current = sentence;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const next = mergeOnce(current, claims);
      if (next === current || next.size > LARGEST_IN_CONTEXT) return next;
      current = next;
    }
    return current;
  };
}

function mergeOnce(root: Formula, claims: Claims): Formula {
  const memo = root.size > LARGEST_IN_CONTEXT ? new Map<Formula, Formula>() : undefined;
  const context = new Map<Sum, Known | undefined>();
  const knownOf = (sum: Sum): Known => context.get(sum) ?? { range: sum.range, holes: [] };

  function* visit(formula: Formula): Recursion<Formula> {
    let result = memo?.get(formula);
    if (result) return result;
    if (formula.kind === 'and' || formula.kind === 'or') result = yield* joined(formula.kind, formula.operands);
    else if (claims.of(formula) !== undefined) result = yield* joined('and', [formula]);
    else if (formula.kind === 'atom' || formula.kind === 'not') result = formula;
    else {
      // A quantifier may bind a variable anew.
      const outer = 'body' in formula ? [...context] : [];
      if ('body' in formula) context.clear();
      const parts: Formula[] = [];
      for (const part of subformulasOf(formula)) parts.push(yield visit(part));
      for (const [sum, known] of outer) context.set(sum, known);
      result = withParts(formula, parts);
    }
    memo?.set(formula, result);
    return result;
  }

  /** A disjunction is taken as the denial of a conjunction. */
  function* joined(kind: 'and' | 'or', operands: readonly Formula[]): Recursion<Formula> {
    const decisive = kind === 'and' ? FALSE : TRUE;
    const own = new Map<Sum, Known>();
    const others: Formula[] = [];
    for (const operand of operands) {
      const claim = claims.of(operand);
      if (claim === undefined) others.push(operand);
      else if (claim === (kind === 'or')) return decisive;
      else if (typeof claim === 'object')
        own.set(claim.sum, narrowed(own.get(claim.sum) ?? knownOf(claim.sum), kind === 'and' ? claim : denial(claim)));
    }
    if ([...own.values()].some(({ range }) => isEmpty(range))) return decisive;
    const parts = [...own]
      .flatMap(([sum, known]) => news(sum, known, knownOf(sum)))
      .flatMap((claim) => claims.written(kind === 'and' ? claim : denial(claim)));
    const outer = memo ? [] : [...own.keys()].map((sum) => [sum, context.get(sum)] as const);
    for (const [sum] of outer) context.set(sum, own.get(sum));
    for (const other of others) parts.push(yield visit(other));
    for (const [sum, known] of outer) context.set(sum, known);
    return (kind === 'and' ? conjoin : disjoin)(parts);
  }

  return recurse(visit(root));
}

function narrowed(known: Known, { sum, range: claimed, isOutside }: Claim): Known {
  let range = isOutside ? known.range : meet(known.range, claimed);
  const holes = isOutside ? [...known.holes, claimed] : known.holes;
  for (let before: Range | undefined; before !== range; ) {
    before = range;
    const { from, to } = range;
    const isHole = (end: Range['from']): boolean => holes.some((hole) => isWithin({ from: end, to: end }, hole));
    if (from && isHole(from)) range = { from: beyond(from, 1, sum), to };
    else if (to && isHole(to)) range = { from, to: beyond(to, -1, sum) };
  }
  return { range, holes };
}

/** Claims that add up to what is known now, given what was known before. Each has one literal. */
function news(sum: Sum, { range, holes }: Known, before: Known): Claim[] {
  const ends = [{ from: range.from }, { to: range.to }].filter((end) => !isWithin(before.range, end));
  const isSingle = ends.length > 0 && range.from && range.to && isWithin(range, { from: range.to });
  const left = holes.filter(
    (hole, at) =>
      isWithin(hole, range) && at >= before.holes.length && holes.findIndex((other) => isWithin(hole, other)) === at,
  );
  return [
    ...(isSingle ? [range] : ends).map((each) => ({ sum, range: each, isOutside: false })),
    ...left.map((hole) => ({ sum, range: hole, isOutside: true })),
  ];
}

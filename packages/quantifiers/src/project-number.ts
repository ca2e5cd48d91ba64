/**
 * Takes a number x out of comparisons that are true in a model (Loos and Weispfenning; Cooper): it moves to the nearest
 * bound. Only finitely many results are possible, whatever the model. An integer that is rounded somewhere is first
 * written m·y + r, with an m so large that each comparison is linear in y.
 */
import {
  type Constraint,
  constraintOf,
  type Linear,
  linearOf,
  numberOf,
  roundedDown,
  type Spelling,
  scaleOf,
  weightedSum,
} from '@craigtab/arithmetic';
import { Q, type Rational } from '@craigtab/rational';
import {
  atomOf,
  comparison,
  type Expression,
  type Formula,
  fold,
  INTEGER,
  isNumeric,
  type Literal,
  partsOf,
  type Term,
  TRUE,
} from '@craigtab/syntax';
import { type Values, withNumber } from './expressions.ts';

/** `slope·y + rest` compares with 0 as `rest` says. */
interface Line {
  readonly slope: Rational;
  readonly rest: Constraint;
}

const ONE: Linear = { terms: new Map(), constant: 1 };
const rootOf = ({ slope, rest }: Line): Linear => weightedSum([rest], [Q.over(-1, slope)]);
const lcm = (a: Rational, b: Rational): Rational => Q.over(Q.times(a, b), Q.gcd(a, b));

/** The m for x in the literal: 0 if x is not in it, and nothing if it is in more than sums and roundings. */
export function periodOf(x: Term, literal: Literal): Rational | undefined {
  return fold<Expression, Rational | undefined>(atomOf(literal), partsOf, (node, inner) => {
    if (node === x || inner.includes(undefined)) return node === x ? 1 : undefined;
    const periods = (inner as Rational[]).filter((each) => each !== 0);
    if (periods.length === 0 || !('symbol' in node)) return 0;
    const { symbol, args } = node;
    if (!symbol.interpreted || symbol.origin === 'array' || !isNumeric(args[0].sort)) return undefined;
    const [period, divisor] = [periods.reduce(lcm), numberOf(args[1])];
    if (symbol.name === '*') return args.some((arg) => numberOf(arg) !== undefined) ? period : undefined;
    if (/^(\/|div|mod)$/.test(symbol.name) && !divisor) return undefined;
    if (!/^(div|mod|to_int)$/.test(symbol.name)) return period;
    if (x.sort !== INTEGER) return undefined;
    return Q.times(period, divisor ? Q.abs(divisor) : Q.denominator(Q.over(1, scaleOf(linearOf([args[0], 1])))));
  });
}

/** Each literal has a period for x. `rest` has no x, is true in the model, and implies that some x makes the literals true. */
export function projectNumber(
  x: Term,
  literals: readonly Literal[],
  values: Values,
  spelling: Spelling,
): { witness: Term; rest: Formula[] } {
  const at = ({ terms, constant }: Linear): Rational =>
    [...terms].reduce(
      (sum, [term, factor]) => Q.add(sum, Q.times(factor, numberOf(values(term) as Term) as Rational)),
      constant,
    );
  const isInteger = x.sort === INTEGER;
  const period = literals.reduce<Rational>((all, literal) => lcm(all, periodOf(x, literal) || 1), 1);
  const value = at(linearOf([x, 1]));
  const remainder = isInteger ? Q.minus(value, Q.times(period, Q.quotient(value, period))) : 0;
  const lines = literals.map((given): Line => {
    const { args } = atomOf(given);
    const less = comparison('<', args[0], args[1]);
    const literal = constraintOf(given) ? given : values(less) === TRUE ? less : comparison('<', args[1], args[0]);
    const [rest, next] = [remainder, Q.add(remainder, period)].map(
      (each) => constraintOf(withNumber(literal, x, each, spelling)) as Constraint,
    );
    return { slope: Q.minus(at(next), at(rest)), rest };
  });

  // Where y meets a line. An integer stays on the side of it that the line allows.
  const edgeOf = ({ slope, rest }: Line): Linear => {
    const root = rootOf({ slope, rest });
    if (!isInteger) return root;
    // An equation may be rounded either way, and reads better without a minus.
    const [leading = 1] = root.terms.values();
    const sign = rest.relation === '=' ? Q.sign(leading) : Q.sign(slope) * (rest.relation === '<' ? -1 : 1);
    const shift = rest.relation === '<' ? -Q.sign(slope) : 0;
    return weightedSum([roundedDown(weightedSum([root], [sign]), spelling), ONE], [sign, shift]);
  };
  const nearest = (sign: number): Line[] =>
    lines
      .filter(({ slope }) => Q.sign(slope) === sign)
      .sort(
        (a, b) =>
          sign * Q.compare(at(edgeOf(a)), at(edgeOf(b))) ||
          Number(b.rest.relation === '<') - Number(a.rest.relation === '<'),
      );
  const equation = lines.find(({ slope, rest }) => slope !== 0 && rest.relation === '=');
  const [near, far] = [nearest(-1), nearest(1)].sort(
    (a, b) => (a.length || lines.length + 1) - (b.length || lines.length + 1),
  );
  const chosen: Line | undefined = equation ?? near[0];
  const edge = chosen ? edgeOf(chosen) : weightedSum([], []);
  const isOpen = !isInteger && chosen?.rest.relation === '<';
  const rest = lines.flatMap(({ slope, rest: own }) => {
    if (slope !== 0 && !equation && far.length === 0) return [];
    const relation = !isOpen || slope === 0 ? own.relation : Q.sign(slope) === Q.sign(chosen.slope) ? '<=' : '<';
    // The equation itself says that its root is whole, so the other lines need no rounding.
    const y = equation && equation.rest !== own ? rootOf(equation) : edge;
    const form = weightedSum([own, y], [1, slope]);
    return [spelling.atom({ ...weightedSum([form], [scaleOf(form, true)]), relation })];
  });
  const half = Q.over(1, 2);
  const y = !isOpen
    ? edge
    : far[0]
      ? weightedSum([edge, edgeOf(far[0])], [half, half])
      : weightedSum([edge, ONE], [1, -Q.sign(chosen.slope)]);
  return { witness: spelling.term(weightedSum([y, ONE], [period, remainder]), x.sort), rest };
}

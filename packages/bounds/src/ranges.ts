/** A comparison of numbers as what it says of one sum: a range of values, or all values but one. */
import {
  constraintOf,
  divisionIn,
  isOverIntegers,
  type Linear,
  linearOf,
  Spelling,
  scaleOf,
  weightedSum,
} from '@craigtab/arithmetic';
import { Q, type Rational } from '@craigtab/rational';
import { atomOf, type Compound, type Formula, isLiteral, not, operation, type Term } from '@craigtab/syntax';

/** The place just below a value has the offset -1, and that just above it 1. Over the integers the offset is always 0. */
export interface Point {
  readonly value: Rational;
  readonly offset: number;
}

/** A missing end is infinite. */
export interface Range {
  readonly from?: Point;
  readonly to?: Point;
}

/** Coprime integer coefficients, the first of them positive, and no constant. One sum is one object. */
export interface Sum extends Linear {
  readonly isInteger: boolean;
  /** The values that it can have at all. */
  readonly range: Range;
}

/** The sum is within the range, or with `isOutside` it is not. */
export interface Claim {
  readonly sum: Sum;
  readonly range: Range;
  readonly isOutside: boolean;
}

const order = (a: Point, b: Point): number => Q.compare(a.value, b.value) || a.offset - b.offset;
export const isEmpty = ({ from, to }: Range): boolean => from !== undefined && to !== undefined && order(from, to) > 0;
const isPoint = ({ from, to }: Range): boolean => from !== undefined && to !== undefined && order(from, to) === 0;

export function meet(a: Range, b: Range): Range {
  return {
    from: a.from && b.from ? (order(a.from, b.from) > 0 ? a.from : b.from) : (a.from ?? b.from),
    to: a.to && b.to ? (order(a.to, b.to) < 0 ? a.to : b.to) : (a.to ?? b.to),
  };
}

export const isWithin = (inner: Range, { from, to }: Range): boolean =>
  (!from || (inner.from !== undefined && order(inner.from, from) >= 0)) &&
  (!to || (inner.to !== undefined && order(inner.to, to) <= 0));

/** The next place above a point, or with -1 the next below. */
export function beyond({ value, offset }: Point, direction: number, { isInteger }: Sum): Point {
  return isInteger ? { value: Q.add(value, direction), offset } : { value, offset: offset + direction };
}

export function denial({ sum, range, isOutside }: Claim): Claim {
  const { from, to } = range;
  if (from && to) return { sum, range, isOutside: !isOutside };
  return { sum, isOutside, range: { from: to && beyond(to, 1, sum), to: from && beyond(from, -1, sum) } };
}

/** Reads literals as claims, and writes claims as a person would. */
export class Claims {
  readonly #spelling = new Spelling();
  readonly #sums = new Map<Term, Sum>();
  readonly #known = new Map<Formula, Claim | boolean | undefined>();

  /** A comparison of constants gives its truth value, and any other formula nothing. */
  of(formula: Formula): Claim | boolean | undefined {
    if (!isLiteral(formula)) return undefined;
    if (!this.#known.has(formula)) {
      const claim = formula.kind === 'not' ? this.of(atomOf(formula)) : this.#read(formula);
      this.#known.set(
        formula,
        formula.kind !== 'not' || claim === undefined ? claim : typeof claim === 'object' ? denial(claim) : !claim,
      );
    }
    return this.#known.get(formula);
  }

  /** One literal, or two for a range with both ends. */
  written({ sum, range, isOutside }: Claim): Formula[] {
    const distance = ({ value }: Point, sign: number): Linear =>
      weightedSum([{ terms: sum.terms, constant: Q.negated(value) }], [Q.times(sign, Q.denominator(value))]);
    const whole = meet(range, sum.range);
    if (isPoint(whole)) {
      const equation = this.#spelling.atom({ ...distance(whole.from as Point, 1), relation: '=' });
      return [isOutside ? not(equation) : equation];
    }
    return [range.from, range.to].flatMap((end, isUpper) => {
      if (!end) return [];
      const form = distance(end, isUpper ? 1 : -1);
      const signs = new Set([...form.terms.values()].map(Q.sign));
      // x < y reads better than x + 1 <= y.
      const isSuccessor = sum.isInteger && form.constant === 1 && signs.size > 1;
      return [
        this.#spelling.atom(
          isSuccessor ? { ...form, constant: 0, relation: '<' } : { ...form, relation: end.offset === 0 ? '<=' : '<' },
        ),
      ];
    });
  }

  #read(literal: Formula): Claim | boolean | undefined {
    const constraint = literal.kind === 'atom' ? constraintOf(literal) : undefined;
    if (!constraint) return undefined;
    const { relation } = constraint;
    const form = withRemainders(constraint, this.#spelling);
    if (form.terms.size === 0)
      return relation === '=' ? form.constant === 0 : Q.sign(form.constant) < Number(relation === '<=');
    const sign = Q.sign(this.#spelling.ordered(form)[0][1]);
    const { terms, constant } = weightedSum([form], [Q.times(sign, scaleOf(form))]);
    const sum = this.#sumOf(terms);
    const [value, offset] = [Q.negated(constant), relation === '<' ? -sign : 0];
    const end = (direction: number): Point => {
      if (!sum.isInteger) return { value, offset };
      return {
        value: Q.isInteger(value) ? Q.add(value, offset) : direction > 0 ? Q.floor(value) : Q.ceiling(value),
        offset: 0,
      };
    };
    const range = {
      from: relation === '=' || sign < 0 ? end(-1) : undefined,
      to: relation === '=' || sign > 0 ? end(1) : undefined,
    };
    return !isEmpty(range) && { sum, range, isOutside: false };
  }

  #sumOf(terms: Linear['terms']): Sum {
    const form = { terms, constant: 0 };
    const key = this.#spelling.term(form);
    if (!this.#sums.has(key)) {
      const divisor =
        key.kind === 'compound' && key.symbol.interpreted && key.symbol.name === 'mod'
          ? divisionIn(operation('div', key.args))?.divisor
          : undefined;
      const range = divisor
        ? { from: { value: 0, offset: 0 }, to: { value: Q.minus(Q.abs(divisor), 1), offset: 0 } }
        : {};
      this.#sums.set(key, { ...form, isInteger: isOverIntegers(form), range });
    }
    return this.#sums.get(key) as Sum;
  }
}

/** The form with `t mod k` for `t − k·(t div k)`, where that leaves fewer terms. */
function withRemainders(start: Linear, spelling: Spelling): Linear {
  let form = start;
  for (const quotient of start.terms.keys()) {
    const { dividend, divisor } = divisionIn(quotient) ?? {};
    if (!dividend || !divisor || dividend.sort !== quotient.sort) continue;
    const remainder = {
      terms: new Map([
        [
          operation('mod', [spelling.term(reduced(linearOf([dividend, 1]), divisor)), (quotient as Compound).args[1]]),
          1,
        ],
      ]),
      constant: 0,
    };
    const factor = Q.over(form.terms.get(quotient) ?? 0, divisor);
    const other = weightedSum(
      [form, linearOf([dividend, 1], [quotient, Q.negated(divisor)]), remainder],
      [1, factor, Q.negated(factor)],
    );
    if (other.terms.size < form.terms.size) form = other;
  }
  return form;
}

/** The form with each number replaced by the nearest to 0 that has the same remainder. */
function reduced({ terms, constant }: Linear, divisor: Rational): Linear {
  const size = Q.abs(divisor);
  const nearest = (value: Rational): Rational =>
    Q.minus(value, Q.times(size, Q.ceiling(Q.minus(Q.over(value, size), Q.over(1, 2)))));
  const kept = [...terms]
    .map(([term, factor]): [Term, Rational] => [term, nearest(factor)])
    .filter(([, factor]) => factor !== 0);
  return { terms: new Map(kept), constant: nearest(constant) };
}

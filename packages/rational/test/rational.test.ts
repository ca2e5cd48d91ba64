import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Q } from '../src/index.ts';

// Sizes on both sides of where doubles end.
const whole = fc.oneof(...[3n, 27n, 53n, 54n, 90n].map((bits) => fc.bigInt(-(2n ** bits), 2n ** bits)));
const fraction = fc.tuple(
  whole,
  fc.oneof(
    fc.constant(1n),
    whole.map((d) => (d < 0n ? -d : d) + 1n),
  ),
);

test('the operations agree with plain fractions of BigInts, and each value has one form', () => {
  const agree = ([p, q], [r, s]) => {
    const [a, b] = [Q.of(p, q), Q.of(r, s)];
    expect(Q.add(a, b)).toEqual(Q.of(p * s + r * q, q * s));
    expect(Q.times(a, b)).toEqual(Q.of(p * r, q * s));
    if (r !== 0n) expect(Q.over(a, b)).toEqual(Q.of(p * s, q * r));
    expect(Math.sign(Q.compare(a, b))).toBe(Math.sign(Number(p * s - r * q)));
    expect(Q.parse(Q.text(a))).toEqual(a);
    const floor = BigInt(Q.text(Q.floor(a)));
    expect(floor * q <= p && p < (floor + 1n) * q).toBe(true);
    if (r === 0n) return;
    const remainder = Q.minus(a, Q.times(b, Q.quotient(a, b)));
    expect(Q.sign(remainder) >= 0 && Q.compare(remainder, Q.abs(b)) < 0).toBe(true);
    const multiples = [a, b].map((each) => Q.over(each, Q.gcd(a, b)));
    expect(multiples.every(Q.isInteger) && Q.gcd(...multiples)).toBe(1);
  };
  fc.assert(fc.property(fraction, fraction, agree), { seed: 13, numRuns: 2000 });
});

test.each([
  ['-6/4', '-3/2'],
  ['1.50', '3/2'],
  ['2e-3', '1/500'],
  ['-0', '0'],
  ['9007199254740993', '9007199254740993'],
])('%s is %s', (written, text) => {
  expect(Q.text(Q.parse(written))).toBe(text);
});

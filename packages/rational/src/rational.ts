/**
 * Exact rationals. A safe integer is a plain number, which costs nothing. Any other value is a reduced fraction: of two
 * doubles while both are safe integers, and of two BigInts beyond. So each value has one form, and zero is `0`.
 */
export type Rational = number | Fraction<number> | Fraction<bigint>;

interface Fraction<Part> {
  readonly n: Part;
  /** Positive. */
  readonly d: Part;
}

const SAFE = Number.MAX_SAFE_INTEGER;
const BIG_SAFE = BigInt(SAFE);
const isSafe = (value: number): boolean => value <= SAFE && value >= -SAFE;
const numerator = (a: Rational): number | bigint => (typeof a === 'number' ? a : a.n);
const big = (a: Rational): [bigint, bigint] => (typeof a === 'number' ? [BigInt(a), 1n] : [BigInt(a.n), BigInt(a.d)]);

const smallDivisor = (a: number, b: number): number => (b === 0 ? Math.abs(a) : smallDivisor(b, a % b));

function small(n: number, d: number): Rational {
  const divisor = smallDivisor(n, d);
  return divisor === d ? n / d + 0 : { n: n / divisor, d: d / divisor };
}

function bigDivisor(first: bigint, second: bigint): bigint {
  let divisor = first;
  for (let rest = second; rest !== 0n; ) {
    const next = divisor % rest;
    divisor = rest;
    rest = next;
  }
  return divisor < 0n ? -divisor : divisor;
}

/** n/d, where d is not 0. */
export function of(n: bigint, d = 1n): Rational {
  if (d === 1n) return n <= BIG_SAFE && n >= -BIG_SAFE ? Number(n) : { n, d };
  const divisor = d < 0n ? -bigDivisor(n, d) : bigDivisor(n, d);
  const [top, bottom] = [n / divisor, d / divisor];
  if (!isSafe(Number(top)) || !isSafe(Number(bottom))) return { n: top, d: bottom };
  return bottom === 1n ? Number(top) : { n: Number(top), d: Number(bottom) };
}

export function add(a: Rational, b: Rational): Rational {
  if (typeof a === 'number' && typeof b === 'number' && isSafe(a + b)) return a + b;
  const an = numerator(a);
  const bn = numerator(b);
  if (typeof an === 'number' && typeof bn === 'number') {
    const ad = typeof a === 'number' ? 1 : (a.d as number);
    const bd = typeof b === 'number' ? 1 : (b.d as number);
    const x = an * bd;
    const y = bn * ad;
    if (isSafe(x) && isSafe(y) && isSafe(x + y) && isSafe(ad * bd)) return small(x + y, ad * bd);
  }
  const [[p, q], [r, s]] = [big(a), big(b)];
  return of(p * s + r * q, q * s);
}

export function times(a: Rational, b: Rational): Rational {
  if (typeof a === 'number' && typeof b === 'number' && isSafe(a * b)) return a * b + 0;
  const an = numerator(a);
  const bn = numerator(b);
  if (typeof an === 'number' && typeof bn === 'number') {
    const d = (typeof a === 'number' ? 1 : (a.d as number)) * (typeof b === 'number' ? 1 : (b.d as number));
    if (isSafe(an * bn) && isSafe(d)) return small(an * bn, d);
  }
  const [[p, q], [r, s]] = [big(a), big(b)];
  return of(p * r, q * s);
}

export function negated(a: Rational): Rational {
  return typeof a === 'number' ? 0 - a : ({ n: -a.n, d: a.d } as Rational);
}

/** `b` is not 0. */
export function over(a: Rational, b: Rational): Rational {
  if (typeof b === 'number') return times(a, b === 1 || b === -1 ? b : { n: Math.sign(b), d: Math.abs(b) });
  return times(
    a,
    typeof b.n === 'number' ? small(Math.sign(b.n) * (b.d as number), Math.abs(b.n)) : of(b.d as bigint, b.n),
  );
}

export const minus = (a: Rational, b: Rational): Rational => add(a, negated(b));
export const sign = (a: Rational): number => (a === 0 ? 0 : numerator(a) > 0 ? 1 : -1);
export const abs = (a: Rational): Rational => (sign(a) < 0 ? negated(a) : a);
export const isInteger = (a: Rational): boolean => typeof a === 'number' || a.d === 1n;
export const denominator = (a: Rational): Rational => (typeof a === 'number' ? 1 : of(BigInt(a.d)));

/** Negative, 0 or positive, as `a` is below, at or above `b`. */
export function compare(a: Rational, b: Rational): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : sign(minus(a, b));
}

export const floor = (a: Rational): Rational => (isInteger(a) ? a : quotient(a, 1));
export const ceiling = (a: Rational): Rational => negated(floor(negated(a)));

/** The quotient of SMT-LIB's `div`, whose remainder is never negative. */
export function quotient(a: Rational, b: Rational): Rational {
  if (typeof a === 'number' && typeof b === 'number' && a % b === 0) return a / b + 0;
  const [[p, q], [r, s]] = [big(a), big(b)];
  const [n, d] = [p * s, r * q];
  const towardsZero = n / d;
  return of(n >= 0n || towardsZero * d === n ? towardsZero : towardsZero - (d < 0n ? -1n : 1n));
}

/** The greatest rational of which both are whole multiples. */
export function gcd(a: Rational, b: Rational): Rational {
  if (typeof a === 'number' && typeof b === 'number') return smallDivisor(a, b);
  const [[p, q], [r, s]] = [big(a), big(b)];
  return of(bigDivisor(p * s, r * q), q * s);
}

/** `5`, `-5` or `-5/2`. */
export function text(a: Rational): string {
  return typeof a === 'number' ? String(a) : a.d === 1n ? String(a.n) : `${a.n}/${a.d}`;
}

/** The value of `-12`, `3/4`, `1.5` or `2e-3`; nothing for any other text. The caller limits the exponent. */
export function parse(written: string): Rational | undefined {
  if (/^-?\d{1,15}$/.test(written)) return Number(written) + 0;
  const [, whole, fraction = '', exponent = '0', below = '1'] =
    /^(-?\d+)(?:\.(\d*))?(?:e([-+]?\d+))?(?:\/(\d+))?$/i.exec(written) ?? [];
  if (whole === undefined || BigInt(below) === 0n) return undefined;
  const shift = Number(exponent) - fraction.length;
  const scale = 10n ** BigInt(Math.abs(shift));
  return of(BigInt(whole + fraction) * (shift > 0 ? scale : 1n), BigInt(below) * (shift < 0 ? scale : 1n));
}

/** Untyped TPTP has no arithmetic, but its numbers are unequal unless they have one type and one value. */
import { LimitError } from '../errors.ts';
import { and, equals } from '../logic/formula.ts';
import { compound, type Term } from '../logic/term.ts';
import { symbolsOf } from '../logic/vocabulary.ts';
import type { Statement } from '../problem.ts';
import { distinct, MOST_DISTINCT } from '../read/distinct.ts';

/** What the statements take for granted about their numbers. Without equality that makes no difference. */
export function numberAxioms(statements: readonly Statement[]): Statement[] {
  const numbers = new Set(statements.flatMap((statement) => statement.numbers ?? []));
  if (numbers.size < 2) return [];
  if (![...symbolsOf(statements.map(({ formula }) => formula))].some(({ origin }) => origin === 'equality')) return [];
  if (numbers.size > MOST_DISTINCT)
    throw new LimitError(`With equality, at most ${MOST_DISTINCT} numbers are supported.`, 'size');
  const firsts = new Map<string, Term>();
  const aliases = [...numbers].flatMap((symbol) => {
    const value = normalSpelling(symbol.name);
    const first = firsts.get(value);
    if (!first) firsts.set(value, compound(symbol));
    return first ? [equals(first, compound(symbol))] : [];
  });
  return [{ name: 'numbers', role: 'axiom', formula: and([...aliases, distinct([...firsts.values()], equals)]) }];
}

/** One spelling for each integer, each rational and each real. */
function normalSpelling(numeral: string): string {
  const real = /^(-?)(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i.exec(numeral);
  if (real) {
    const [, sign, whole, fraction = '', exponent] = real;
    const type = fraction || exponent ? 'real' : 'integer';
    const digits = (whole + fraction).replace(/^0+/, '');
    const kept = digits.replace(/0+$/, '');
    const power = BigInt(exponent ?? 0) + BigInt(digits.length - kept.length - fraction.length);
    return kept ? `${type} ${sign}${kept}e${power}` : `${type} 0`;
  }
  const [numerator, denominator] = numeral.split('/').map(BigInt);
  let [divisor, rest] = [numerator < 0n ? -numerator : numerator, denominator];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  return divisor ? `${numerator / divisor}/${denominator / divisor}` : numeral;
}

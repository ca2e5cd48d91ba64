import { arrayParts } from '../logic/array-sort.ts';
import { type Functor, INDIVIDUAL, type Sort } from '../logic/functor.ts';
import { isNumeric } from '../logic/numeric-signature.ts';
import type { Variable } from '../logic/term.ts';
import type { Notation } from '../write/infix.ts';
import { type ArithmeticSigns, infixArithmetic } from '../write/infix-arithmetic.ts';
import { type Inventory, symbolNames, uniqueNames } from '../write/names.ts';
import { quoted } from '../write/render.ts';
import { isPlainName } from './lexicon.ts';

/** Words with which a text would be taken for TPTP. */
const TPTP_WORDS = /^(fof|cnf|tff|tcf|thf|tpi|include|vampire)$/;

const SIGNS: ArithmeticSigns = {
  between: Object.fromEntries(['+', '-', '*', '/', 'div', 'mod', '<', '<='].map((sign) => [sign, ` ${sign} `])),
  floor: ['floor(', ')'],
  becomes: ' := ',
  sort: textSort,
  fraction: (top, bottom) => `${top}/${bottom}`,
};

export function textName(name: string): string {
  return isPlainName(name) && !TPTP_WORDS.test(name) ? name : quoted(name, "'");
}

export function textSort(sort: Sort): string {
  const parts = arrayParts(sort);
  if (parts) return `array(${textSort(parts.index)}, ${textSort(parts.element)})`;
  return sort === INDIVIDUAL ? sort : isNumeric(sort) ? sort.slice(1) : textName(sort);
}

export function textNotation({
  symbols,
  variables,
  numbers,
}: Inventory): Notation & { binder(variable: Variable): string } {
  const names = symbolNames(symbols);
  const variableNames = uniqueNames(variables, ({ name }) => (textName(name) === name ? name : 'x'));
  const bound = new Set(variableNames.values());
  const spelled = new Map<Functor, string>();
  for (const [symbol, name] of names) {
    if (symbol.origin === 'distinct') spelled.set(symbol, quoted(name, '"'));
    else
      spelled.set(
        symbol,
        (symbol.arity === 0 && bound.has(name)) || (numbers?.size && /^(floor|array)$/.test(name))
          ? quoted(name, "'")
          : textName(name),
      );
  }
  const variable = (each: Variable): string => variableNames.get(each) as string;
  const binder = (each: Variable): string =>
    variable(each) + (each.sort === INDIVIDUAL ? '' : `: ${textSort(each.sort)}`);
  return {
    signs: {
      and: ' & ',
      or: ' | ',
      implies: ' -> ',
      iff: ' <-> ',
      not: '~',
      true: 'true',
      false: 'false',
      equal: ' = ',
      unequal: ' != ',
      comma: ', ',
    },
    hasPrecedence: true,
    symbol: (symbol) => spelled.get(symbol) as string,
    variable,
    arithmetic: (application) => infixArithmetic(application, SIGNS),
    binder,
    quantifier: ({ kind, variables }) =>
      `${kind} ${variables.map(binder).join(variables.every(({ sort }) => sort === INDIVIDUAL) ? ' ' : ', ')}. `,
  };
}

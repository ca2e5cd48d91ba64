import { InputError } from '../errors.ts';
import { arrayParts } from '../logic/array-sort.ts';
import { type Functor, INDIVIDUAL, type Sort } from '../logic/functor.ts';
import { isNumeric } from '../logic/numeric-signature.ts';
import type { Variable } from '../logic/term.ts';
import type { Notation } from '../write/infix.ts';
import { hasSorts, type Inventory, sortsOf, symbolNames, uniqueNames } from '../write/names.ts';
import { quoted } from '../write/render.ts';
import { writeArithmetic } from './arithmetic.ts';
import { TPTP_TRUTH } from './truth-values.ts';

export function tptpName(name: string): string {
  return /^[a-z]\w*$/.test(name) ? name : quoted(name, "'");
}

export function tptpSort(sort: Sort): string {
  if (arrayParts(sort)) throw new InputError('TPTP has no arrays. Choose another format.');
  if (sort === TPTP_TRUTH) return '$o';
  return sort === '$i' || sort === '$o' || isNumeric(sort) ? sort : tptpName(sort);
}

export function tptpNotation(inventory: Inventory, numbers: ReadonlySet<Functor> = new Set()): Notation {
  const { symbols, variables } = inventory;
  for (const sort of sortsOf(inventory)) tptpSort(sort);
  const spelled = new Map<Functor, string>();
  const isUntyped = !hasSorts(inventory);
  // Most provers take a name for one symbol only.
  for (const [symbol, name] of symbolNames(symbols, false)) {
    const isBare =
      symbol.sort === TPTP_TRUTH ||
      /^\$\$[a-z]\w*$/.test(name) ||
      (isUntyped && numbers.has(symbol) && name === symbol.name);
    spelled.set(symbol, isBare ? name : symbol.origin === 'distinct' ? quoted(name, '"') : tptpName(name));
  }
  const variableNames = uniqueNames(variables, ({ name }) =>
    /^[a-z]\w*$/i.test(name) ? name[0].toUpperCase() + name.slice(1) : 'X',
  );
  const variable = (each: Variable): string => variableNames.get(each) as string;
  const binder = (each: Variable): string =>
    variable(each) + (each.sort === INDIVIDUAL ? '' : `: ${tptpSort(each.sort)}`);
  return {
    signs: {
      and: ' & ',
      or: ' | ',
      implies: ' => ',
      iff: ' <=> ',
      not: '~',
      true: '$true',
      false: '$false',
      equal: ' = ',
      unequal: ' != ',
      comma: ',',
    },
    hasPrecedence: false,
    symbol: (symbol) => spelled.get(symbol) as string,
    variable,
    arithmetic: writeArithmetic,
    quantifier: ({ kind, variables }) => `${kind === 'forall' ? '!' : '?'}[${variables.map(binder).join(',')}]: `,
  };
}

/** LaTeX's math mode, without packages. Symbols are set in sans serif, and variables in italics. */
import { arrayParts } from '../logic/array-sort.ts';
import { INDIVIDUAL, type Sort } from '../logic/functor.ts';
import { isNumeric } from '../logic/numeric-signature.ts';
import type { Variable } from '../logic/term.ts';
import type { Notation } from '../write/infix.ts';
import { type ArithmeticSigns, infixArithmetic } from '../write/infix-arithmetic.ts';
import { type Inventory, symbolNames, uniqueNames } from '../write/names.ts';

const SPECIAL: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
};

const SIGNS: ArithmeticSigns = {
  between: {
    '+': ' + ',
    '-': ' - ',
    '*': ' \\cdot ',
    '/': ' / ',
    div: ' \\mathbin{\\mathrm{div}} ',
    mod: ' \\bmod ',
    '<': ' < ',
    '<=': ' \\leq ',
  },
  floor: ['\\lfloor ', ' \\rfloor'],
  becomes: ' \\mapsto ',
  sort: latexSort,
  fraction: (top, bottom) => `\\frac{${top}}{${bottom}}`,
};

/** A name as text: nothing in it is a command. */
export function latexName(name: string): string {
  if (/^[a-z][a-z\d_]*$/i.test(name)) return `\\mathsf{${name.replaceAll('_', '\\_')}}`;
  const escaped = name.replace(/[\\^~<>|#$%&_{}]/g, (sign) => SPECIAL[sign] ?? `\\${sign}`).replace(/[\p{C}\s]/gu, ' ');
  return `\\mbox{\\textsf{${escaped}}}`;
}

function latexSort(sort: Sort): string {
  const parts = arrayParts(sort);
  if (parts) return `\\mathsf{array}(${latexSort(parts.index)}, ${latexSort(parts.element)})`;
  return latexName(isNumeric(sort) ? sort.slice(1) : sort);
}

export function latexNotation({ symbols, variables }: Inventory): Notation {
  const names = symbolNames(symbols);
  const variableNames = uniqueNames(variables, ({ name }) => (/^[a-z][a-z\d_]*'*$/i.test(name) ? name : 'x'));
  const variable = (each: Variable): string => {
    const name = variableNames.get(each) as string;
    if (/^.\d*'*$/.test(name)) return name.replace(/\d+/, '_{$&}');
    return name.replaceAll('_', '\\_').replace(/[^']+/, '\\mathit{$&}');
  };
  const binder = (each: Variable): string =>
    variable(each) + (each.sort === INDIVIDUAL ? '' : `{:}${latexSort(each.sort)}`);
  return {
    signs: {
      and: ' \\land ',
      or: ' \\lor ',
      implies: ' \\rightarrow ',
      iff: ' \\leftrightarrow ',
      not: '\\lnot ',
      true: '\\top',
      false: '\\bot',
      equal: ' = ',
      unequal: ' \\neq ',
      comma: ', ',
    },
    hasPrecedence: true,
    symbol: (symbol) => latexName(symbol.origin === 'distinct' ? `"${symbol.name}"` : (names.get(symbol) as string)),
    variable,
    arithmetic: (application) => infixArithmetic(application, SIGNS),
    quantifier: ({ kind, variables }) => `\\${kind} ${variables.map(binder).join(', ')}.\\, `,
  };
}

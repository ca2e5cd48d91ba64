import { type Expression, type Formula, fold, partsOf, writeFormula } from '@craigtab/syntax';

const SIGNS: Readonly<Record<string, string>> = {
  '~': '¬',
  ' & ': ' ∧ ',
  ' | ': ' ∨ ',
  ' -> ': ' → ',
  ' <-> ': ' ↔ ',
  ' != ': ' ≠ ',
  ' <= ': ' ≤ ',
  ' * ': ' · ',
  'forall ': '∀',
  'exists ': '∃',
  true: '⊤',
  false: '⊥',
};

/** Quoted names and whole words are matched so that nothing inside them is taken for a sign. */
const TOKEN =
  /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|(?:forall|exists) |[\p{L}\p{M}\p{N}_$]+'*|~| (?:&|\||<?->|!=|<=|\*) /gu;

/** A formula in the typed notation, with the signs of logic in place of ASCII. It can be read again. */
export function writeUnicode(formula: Formula): string {
  return writeFormula(formula).replace(TOKEN, (token) => (Object.hasOwn(SIGNS, token) ? SIGNS[token] : token));
}

/** Terms and partial interpolants share their parts, so a small one may stand for a text of any length. */
const MOST_SYMBOLS = 400;

/** Writes the labels of one drawing, each once. */
export function labeller(notation: 'unicode' | 'text' | 'latex'): (formula: Formula) => string {
  const sizes = new Map<Expression, number>();
  const labels = new Map<Formula, string>();
  const labelOf = (formula: Formula): string => {
    const size = fold<Expression, number>(formula, partsOf, (_, parts) => parts.reduce((a, b) => a + b, 1), sizes);
    if (size <= MOST_SYMBOLS) return notation === 'unicode' ? writeUnicode(formula) : writeFormula(formula, notation);
    const summary = `(${size < 1e9 ? size : size.toPrecision(2)} symbols)`;
    return notation === 'latex' ? `\\mbox{${summary}}` : summary;
  };
  return (formula) => {
    if (!labels.has(formula)) labels.set(formula, labelOf(formula));
    return labels.get(formula) as string;
  };
}

import { atom, compound, functionSymbol, not, parseFormula, predicateSymbol } from '@craigtab/syntax';
import { assignSides } from '@craigtab/tableau';
import { expect, test } from 'vitest';
import { drawingOf, layOut, toForest, toOutline, toSvg, writeUnicode } from '../src/index.ts';
import { AWKWARD, clause, modusPonens } from './support.ts';

const proposition = (name) => atom(predicateSymbol(name, 0));

test('a drawing has each node with its side, its target and its note', () => {
  const notes = { below: () => parseFormula('q'), leaf: ({ literal }) => literal };
  expect(drawingOf(modusPonens(), { notes })).toEqual([
    { label: '', note: 'q' },
    { parent: 0, side: 'left', label: 'p(a)', note: 'q' },
    { parent: 1, side: 'left', label: '¬p(a)', note: '¬p(a)', target: 1 },
    { parent: 1, side: 'left', label: 'q', note: 'q' },
    { parent: 3, side: 'right', label: '¬q', note: '¬q', target: 3 },
  ]);
});

test('a shared part is drawn once, and numbered wherever it hangs', () => {
  const [p, q, r] = ['p', 'q', 'r'].map(proposition);
  const clauses = [clause([p, q], 'left'), clause([r], 'left'), clause([not(r)], 'right')];
  const below = { children: [{ literal: r, below: { children: [{ literal: not(r) }] } }] };
  const tableau = assignSides({ children: [p, q].map((literal) => ({ literal, below })) }, clauses);
  expect(toOutline(drawingOf(tableau))).toBe('├ L p #1\n│ └ L r\n│   └ R ¬r ✕ L\n└ L q #1\n');
});

test('boxes of one row keep apart, and folding hides what is below a node', () => {
  const drawing = drawingOf(modusPonens(parseFormula('a_rather_long_name(with, arguments)')));
  const { nodes, width } = layOut(drawing);
  expect(nodes[2].x + nodes[2].width / 2).toBeLessThan(nodes[3].x - nodes[3].width / 2);
  expect(nodes.every((node) => node.x > node.width / 2 && node.x + node.width / 2 < width)).toBe(true);
  expect(layOut(drawing, new Set([3])).nodes.map(({ index }) => index)).toEqual([0, 1, 2, 3]);
});

test('a name stays text in SVG and in LaTeX', () => {
  const tableau = modusPonens(proposition(AWKWARD));
  expect(toSvg(drawingOf(tableau))).toContain('&#60;b&#62;&#38;amp;');
  expect(toForest(drawingOf(tableau, { notation: 'latex' }))).toContain('\\textbackslash{}N]\\$\\%\\}');
});

test('a term that stands for a huge text is summarized', () => {
  let term = compound(functionSymbol('a', 0));
  for (let depth = 0; depth < 80; depth++) term = compound(functionSymbol('f', 2), [term, term]);
  expect(drawingOf(modusPonens(atom(predicateSymbol('p', 1), [term])))[1].label).toBe('(2.4e+24 symbols)');
});

test('a long branch is drawn without the call stack', () => {
  const atoms = [...Array(5000).keys()].map((at) => proposition(`p${at}`));
  let tableau = { clause: 'cut', side: 'right', children: [{ literal: not(atoms[0]), target: 'left' }] };
  for (const literal of atoms) tableau = { clause: 'cut', side: 'left', children: [{ literal, below: tableau }] };
  expect(toSvg(drawingOf(tableau)).match(/<text y/g)).toHaveLength(5001);
});

test('the signs of logic replace ASCII, but not inside a name, and can be read again', () => {
  const formula = parseFormula(`forall x. (~untrue(x) & 'a & ~b' -> exists y. (x != y | "true" = y | true))`);
  expect(writeUnicode(formula)).toBe(`∀x. (¬untrue(x) ∧ 'a & ~b' → ∃y. (x ≠ y ∨ "true" = y ∨ ⊤))`);
  expect(parseFormula(writeUnicode(formula))).toBe(formula);
});

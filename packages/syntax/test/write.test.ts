import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  and,
  atom,
  compound,
  forall,
  functionSymbol,
  LimitError,
  or,
  parseFormula,
  parseProblem,
  predicateSymbol,
  variable,
  writeFormula,
  writeProblem,
  writeTerm,
} from '../src/index.ts';
import { refusal } from './support.ts';

test.each([
  ['text', 'forall x1. (p(x1) & x1 != c -> ~exists y. (q(y, y) | false))'],
  ['tptp', '![X1]: ((p(X1) & X1 != c) => ~?[Y]: (q(Y,Y) | $false))'],
  ['smtlib', '(forall ((x1 $i)) (=> (and (p x1) (not (= x1 c))) (not (exists ((y $i)) (or (q y y) false)))))'],
  [
    'latex',
    String.raw`\forall x_{1}.\, (\mathsf{p}(x_{1}) \land x_{1} \neq \mathsf{c} \rightarrow \lnot \exists y.\, (\mathsf{q}(y, y) \lor \bot))`,
  ],
])('writes %s', (format, text) => {
  const formula = parseFormula('∀x1 (p(x1) ∧ ¬x1 = c → ¬∃y (q(y,y) ∨ ⊥))');
  expect(writeFormula(formula, format)).toBe(text);
  if (format === 'latex') expect(writeFormula(parseFormula(text))).toBe(writeFormula(formula).replaceAll('x1', 'x_1'));
});

test('a name is never a LaTeX command', () => {
  expect(writeFormula(atom(predicateSymbol('\\input{x}$%', 0)), 'latex')).toBe(
    String.raw`\mbox{\textsf{\textbackslash{}input\{x\}\$\%}}`,
  );
});

test('different variables and symbols keep different names', () => {
  const [lower, upper] = [variable('x'), variable('X')];
  const constants = ['skolem', 'user'].map((origin) => compound(functionSymbol('x', 0, '$i', origin)));
  const formula = forall([lower, upper], atom(predicateSymbol('and', 4), [lower, upper, ...constants]));
  expect(writeFormula(formula)).toBe("forall x X. 'and'(x, X, x_1, 'x')");
  expect(writeFormula(formula, 'tptp')).toBe('![X,X_1]: and(X,X_1,x_1,x)');
  expect(writeFormula(formula, 'smtlib')).toBe('(forall ((x_2 $i) (X $i)) (and_1 x_2 X x x_1))');
});

test('clauses are written as cnf on request', () => {
  const problem = parseProblem('a: forall x. (p(x) | ~q)\nb: p(c) & q\n|= q');
  expect(writeProblem(problem, 'tptp', { cnf: true })).toBe(
    'cnf(a, axiom, p(X) | ~q).\nfof(b, axiom, p(c) & q).\nfof(g1, conjecture, q).\n',
  );
});

describe('a graph that stands for a huge tree', () => {
  const x = variable('x');
  let [term, body] = [x, atom(predicateSymbol('p', 1), [x])];
  for (let level = 0; level < 100; level++) {
    term = compound(functionSymbol('f', 2), [term, term]);
    body = or([and([body, atom(predicateSymbol('q', 1), [term])]), and([atom(predicateSymbol(`r${level}`, 0)), body])]);
  }
  const formula = forall([x], body);
  const problem = { statements: [{ name: 'h', role: 'axiom', formula }] };

  test.each(['text', 'tptp', 'latex'])('is refused as a tree in %s', (format) => {
    expect(() => writeFormula(formula, format)).toThrow(LimitError);
    expect(() => writeTerm(term, format)).toThrow(LimitError);
  });

  test.each(['text', 'tptp', 'latex', 'smtlib', 'json'])('is short with names in %s', (format) => {
    const text = writeProblem(problem, format, { named: true });
    expect(text.length).toBeLessThan(30_000);
    if (format !== 'tptp' && format !== 'latex')
      expect(parseProblem(text).statements[0].formula === formula).toBe(true);
  });
});

describe('JSON', () => {
  const stored = readFileSync(new URL('fixtures/problem-v1.json', import.meta.url), 'utf8');

  test('version 1 is read', () => {
    expect(writeProblem(parseProblem(stored))).toBe(
      'declare p(s)\ndeclare c: s\na (left): forall x: s. p(x)\n|= g1: p(c) | "o" = "o"\n',
    );
  });

  test.each([
    ['"version":1', '"version":3', 'Expected "version" to be 1'],
    ['craigtab-problem', 'other', 'Expected "format"'],
    ['"axiom"', '"fact"', 'Expected statements[0].role'],
    ['"formula":2', '"formula":1', 'Expected statements[0].formula to be without free variables'],
    ['"origin":"user"', '"origin":"skolem"', 'Expected symbols[0]'],
    ['"nodes":', '"nodes"', 'Expected JSON'],
  ])('refuses %s as %s', (from, to, message) => {
    expect(refusal(() => parseProblem(stored.replace(from, to))).message).toContain(message);
  });
});

import { expect, test } from 'vitest';
import { entailmentOf, freeVariables, parseFormula, parseProblem, writeFormula } from '../src/index.ts';
import { open, placeOf, refusal } from './support.ts';

const inTptp = (text) => writeFormula(parseFormula(text), 'tptp');
const summary = (text, options) =>
  parseProblem(text, options).statements.map(({ name, role, formula }) => `${name} ${role} ${writeFormula(formula)}`);

test.each([
  'forall x. (p(x) & ~q -> exists y. (x != y | r))',
  '∀x (p(x) ∧ ¬q → ∃y(x ≠ y ∨ r))',
  'forall x: p(x) and not q implies exists y: x <> y or r',
  'FORALL x, [p(x) && !q => EXISTS y. {x /= y || r}]',
  'forall x. p(x) /\\ -q --> exists y. x ~= y \\/ r',
  String.raw`$\forall x\, \left(\mathit{p}(x) \land \lnot q \to \exists y\, (x \neq y \lor r)\right)$`,
  String.raw`\[\forall x.\; p(x) \wedge \neg q \Rightarrow \exists y.\ x \not= y \vee r\]`,
  '∀x.\u00A0p(x) ∧ ¬q # a comment\n  ⊃ ∃y. /* another */ x ≠ y ∨ r // and one more',
])('reads the spelling %s', (text) => {
  expect(inTptp(text)).toBe('![X]: ((p(X) & ~q) => ?[Y]: (X != Y | r))');
});

test.each([
  ['a | b & ~c -> d <-> e', '((a | (b & ~c)) => d) <=> e'],
  ['a -> b -> c', 'a => (b => c)'],
  ['a <- b', 'b => a'],
  ['a xor b', '~(a <=> b)'],
  ['∀x p(x) ∧ q', '![X]: p(X) & q'],
  ['∀x y p(x, y)', '![X,Y]: p(X,Y)'],
  ['∀x,y(p(x, y))', '![X,Y]: p(X,Y)'],
  ['(∀x)(∃y, z) p(x, y, z) ∧ q', '![X]: ?[Y,Z]: p(X,Y,Z) & q'],
  ['∀x∃y x = y', '![X]: ?[Y]: X = Y'],
  ['forall x y: s, z. p(x, y, z)', '![X: s,Y: s,Z]: p(X,Y,Z)'],
  ["forall x. p(x, 'x')", '![X]: p(X,x)'],
  ["Größe(人, a')", "'Größe'('人','a\\'')"],
  ['let both(x) := p(x) & q(x)\nlet term t := f(c)\nboth(t) | both(c)', '(p(f(c)) & q(f(c))) | (p(c) & q(c))'],
])('groups %s', (text, tptp) => {
  expect(inTptp(text)).toBe(tptp);
});

test('an accent is one name however it is composed', () => {
  expect(parseFormula('caf\u00E9')).toBe(parseFormula('cafe\u0301'));
});

test('statements end at line breaks and separators, and get names', () => {
  expect(summary('p\n(q | r), rule: s; t.\n|= u')).toEqual([
    'f1 axiom p',
    'f2 axiom q | r',
    'rule axiom s',
    'f4 axiom t',
    'g1 conjecture u',
  ]);
  expect(entailmentOf(parseProblem('a1: p\na2: q\nb: r ⊨ p'), ['a*']).left).toHaveLength(2);
});

test('a formula that stands alone is to be proved, unless it is asked for as an axiom', () => {
  expect(summary('p -> p')).toEqual(['g1 conjecture p -> p']);
  expect(summary('p -> p', { loneFormula: 'axiom' })).toEqual(['f1 axiom p -> p']);
});

test.each([
  ['p(x) |= q', '1:3', 'No quantifier binds x here, so it is read as a constant.'],
  ['∀who p(who) → q(who)', '1:17', 'No quantifier binds who here'],
  ['forall x. p(x) -> q', '1:16', '"forall x." is read as reaching past this arrow.'],
  ['p |= q, r', '1:9', 'All the formulas after "|=" are to be proved.'],
  ['p(a) & p(a, a)', '1:8', 'p is read as two symbols'],
  ['p(1)', '1:3', 'Numbers are read as plain constants'],
  ['declare a, b: s |= a', '1:9', 'This declares only a, as a proposition.'],
])('says how it read %s', (text, place, message) => {
  expect(parseProblem(text).warnings.map((each) => [placeOf(each), each.message])).toEqual([
    [place, expect.stringContaining(message)],
  ]);
});

test('has no doubt about plain input', () => {
  expect(parseProblem('forall x. p(x) -> q(x)\nforall x. (p(x) -> r)\n|= p(plato)').warnings).toEqual([]);
});

test.each([
  ['p & ', '1:4', 'Expected a formula, but the input ends.'],
  ['(p & q]', '1:7', 'Expected a connective or ")", but found "]".'],
  ['p q', '1:3', 'Expected a connective or the end of the formula'],
  ['p |=', '1:5', 'Expected a formula'],
  ['p |= q |= r', '1:8', 'Expected a formula, but found "|=".'],
  ['forall x. x', '1:11', 'found the variable x'],
  ['declare p(s)\np(c)', '2:1', 'Is the sort of c declared?'],
  ['a (lft): p', '1:4', 'Expected one of left, right'],
  ['p & \u0001', '1:5', 'the character U+0001'],
  ['% nothing', '1:1', 'Expected a formula, but there is none.'],
])('refuses %s', (text, place, message) => {
  const error = refusal(() => parseProblem(text));
  expect([placeOf(error), error.message]).toEqual([place, expect.stringContaining(message)]);
});

test('free variables are an option', () => {
  expect(freeVariables(open('p(x, Who, a, y1)')).map(({ name }) => name)).toEqual(['x', 'Who', 'y1']);
  expect(parseFormula('p(x, Who)').ground).toBe(true);
  expect(refusal(() => parseFormula('![X]: p(X, Y)')).message).toBe('Expected a quantifier for Y.');
});

test('known symbols bring their sorts, in each format', () => {
  const typed = parseFormula('declare c: s\np(c)');
  const symbols = [typed.symbol, typed.args[0].symbol];
  for (const text of ['p(c)', 'fof(h, plain, p(c)).', '(p c)']) expect(parseFormula(text, { symbols })).toBe(typed);
  expect(parseFormula('p(c)')).not.toBe(typed);
});

test('a problem is not a formula', () => {
  expect(refusal(() => parseFormula('p |= q')).message).toBe('Expected a formula, but found a problem.');
});

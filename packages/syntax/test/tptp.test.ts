import { describe, expect, test } from 'vitest';
import {
  functionSymbol,
  parseAnnotatedFormulas,
  parseFormula,
  parseProblem,
  predicateSymbol,
  vocabularyOf,
  writeFormula,
} from '../src/index.ts';
import { placeOf, refusal } from './support.ts';

const shown = ({ statements }) => statements.map(({ formula }) => writeFormula(formula));
const withFiles = (files) => ({
  file: 'main.p',
  include: (name) => (name in files ? { file: name, text: files[name] } : undefined),
});

test.each([
  ['p <= q', 'q -> p'],
  ['p <~> q', '~(p <-> q)'],
  ['p ~| q', '~(p | q)'],
  ['p ~& q', '~(p & q)'],
  ['~ a = b', 'a != b'],
  ['![X]: p(X) & q', '(forall X. p(X)) & q'],
  ["'p'('A b', 'it\\'s')", "p('A b', 'it\\'s')"],
  ['$distinct(a, b, c)', 'a != b & a != c & b != c'],
  ['$true /* a ) comment */ | $false % another\n', 'true | false'],
])('reads %s', (formula, text) => {
  expect(shown(parseProblem(`fof(a, axiom, ${formula}).`))).toEqual([text]);
});

test('closes clauses silently, and other formulas with a warning', () => {
  const problem = parseProblem('cnf(1, axiom, p(Y) | ~q(X)).\nfof(b, axiom, r(Z)).');
  expect(shown(problem)).toEqual(['forall Y X. (p(Y) | ~q(X))', 'forall Z. r(Z)']);
  expect(problem.warnings.map((each) => [placeOf(each), each.message])).toEqual([
    ['2:17', 'No quantifier binds Z, so it is read as universal.'],
  ]);
});

test('maps the roles, and warns of a mistyped one', () => {
  const roles = ['lemma', 'assumption', 'conjecture', 'negated_conjecture', 'conjcture'];
  const { statements, warnings } = parseProblem(
    roles.map((role) => `fof(${role}, ${role}, p, file('x', y), [a:b, $fot(f(X))]).`).join('\n'),
  );
  expect(statements.map(({ role }) => role)).toEqual([
    'axiom',
    'hypothesis',
    'conjecture',
    'negated_conjecture',
    'axiom',
  ]);
  expect(warnings[0].message).toContain('Did you mean "conjecture"?');
});

test('keeps distinct objects apart from constants, and says what numbers are', () => {
  const { statements, warnings } = parseProblem('fof(a, axiom, p("a", a, -1)).');
  const symbols = [...vocabularyOf([statements[0].formula]).functions];
  expect(symbols.map(({ name, origin }) => `${name} ${origin}`)).toEqual(['a distinct', 'a user', '-1 user']);
  expect(warnings[0].message).toContain('no arithmetic');
});

test('applies type declarations', () => {
  const { statements } =
    parseProblem(`tff(s, type, s: $tType). tff(f, type, (f: ((s * $i) > s))). tff(p, type, p: s > $o).
    tff(a, axiom, ![X: s, Y]: p(f(X, Y))).`);
  const { functions, positive } = vocabularyOf([statements[0].formula]);
  expect([...functions]).toContain(functionSymbol('f', ['s', '$i'], 's'));
  expect([...positive]).toContain(predicateSymbol('p', ['s']));
});

test("reads Vampire's sides", () => {
  const { statements } = parseProblem(`vampire(symbol, function, z, 0, left). fof(a, axiom, p).
    vampire(left_formula). fof(b, axiom, q). vampire(end_formula).
    vampire(right_formula). fof(b, axiom, r). vampire(end_formula).`);
  expect(statements.map(({ side }) => side)).toEqual([undefined, 'left', 'right']);
});

test('locates statements and quantifiers, counting characters', () => {
  const [statement] = parseProblem("% start\r\n fof('😀', axiom, p & ?[X]: q(X)).", { file: 'dir/a.b.P' }).statements;
  expect(statement.location).toEqual({
    file: 'dir/a.b.P',
    line: 2,
    column: 2,
    lineText: " fof('😀', axiom, p & ?[X]: q(X)).",
  });
  expect(statement.locate(parseFormula('?[X]: q(X)')).column).toBe(22);
});

test.each([
  ['fof(a, axiom, p & ).', '1:19', 'Expected a formula, but found ")".'],
  ['fof(a, axiom, p)', '1:17', 'Expected ".", but the input ends.'],
  ['fof(a, axiom, p & q | r).', '1:21', 'Expected parentheses'],
  ['fof(a, axiom, ![x]: p).', '1:17', 'Expected a variable'],
  ['fof(a, axiom, ![X]: X).', '1:21', 'found the variable X'],
  ["fof(a, axiom, 'p).", '1:15', "Expected a closing '"],
  ['fof(a, axiom, p). /* open', '1:19', 'Expected "*/"'],
  ['\nthf(a, axiom, p @ a).', '2:1', 'Higher-order logic (thf)'],
  ['fof(a, axiom, $less(a, b)).', '1:15', 'Arithmetic needs tff'],
  ['tff(a, type, list: $tType > $tType).', '1:20', 'Polymorphic'],
  ['tff(a, type, p: s > $o). tff(b, axiom, p(c)).', '1:40', 'Is the sort of c declared?'],
  ['tff(a, type, c: s). tff(b, type, c: t).', '1:34', 'already has other sorts'],
  ['tff(a, axiom, ![X: s]: X = c).', '1:26', 'Expected terms of one sort'],
])('refuses %s', (text, place, message) => {
  const error = refusal(() => parseProblem(text));
  expect([placeOf(error), error.message]).toEqual([place, expect.stringContaining(message)]);
});

describe('includes', () => {
  const files = {
    'a.ax': 'fof(a1, axiom, p). fof(a2, axiom, q).',
    'b.ax': "include('a.ax'). fof(b, axiom, r).",
    'loop.ax': "include('loop.ax').",
  };

  test('select formulas, and give each once', () => {
    expect(shown(parseProblem("include('b.ax', [a2, b]).", withFiles(files)))).toEqual(['q', 'r']);
    expect(shown(parseProblem("include('a.ax'). include('b.ax').", withFiles(files)))).toEqual(['p', 'q', 'r']);
  });

  test.each([
    ["include('c.ax').", 'main.p', 'Expected to find c.ax'],
    ["include('a.ax', [a3]).", 'main.p', 'a.ax has no formula named a3. Did you mean "a1"?'],
    ["include('loop.ax').", 'loop.ax', 'circular: loop.ax includes loop.ax'],
  ])('refuse %s', (text, file, message) => {
    const error = refusal(() => parseProblem(text, withFiles(files)));
    expect([error.location.file, error.message]).toEqual([file, expect.stringContaining(message)]);
  });
});

test('annotated formulas keep their source, and use the symbols of a lookup', () => {
  const skolem = functionSymbol('other', 0, '$i', 'skolem');
  const lookup = (name) => (name === 'sk' ? skolem : undefined);
  const [step] = parseAnnotatedFormulas('cnf(c3, plain, p(X, sk), inference(resolution, [], [c1, c2])).', { lookup });
  const leaf = (name) => ({ name, args: [] });
  expect(step.source).toEqual({
    name: 'inference',
    args: [leaf('resolution'), leaf('[]'), { name: '[]', args: [leaf('c1'), leaf('c2')] }],
  });
  expect(step.formula.args[1].symbol).toBe(skolem);
  expect(step.formula.args[0].kind).toBe('variable');
});

// Each step alone, on propositional problems against truth tables and on small first-order ones.
import { ownerAmong } from '@craigtab/extract';
import { createSolver } from '@craigtab/sat-solver';
import { and, entailmentOf, or, parseFormula, parseProblem, sharedVocabulary, writeFormula } from '@craigtab/syntax';
import { describe, expect, test } from 'vitest';
import { clause, formula } from '../../tableau/test/build.ts';
import { Allowance } from '../src/allowance.ts';
import { BestSentence } from '../src/best-sentence.ts';
import { gate } from '../src/circuits/circuit.ts';
import { cover, extreme } from '../src/circuits/cover.ts';
import { localSearch } from '../src/circuits/local-search.ts';
import { Separation } from '../src/circuits/separation.ts';
import { simplifyRelativized } from '../src/formulas/simplify-relativized.ts';
import { negationNormal, tidy, withImplications } from '../src/formulas/tidy.ts';
import { derivedInstances } from '../src/instances/derived-instances.ts';
import { GroundProblem } from '../src/instances/ground-problem.ts';
import { rebuildAcrossSides } from '../src/steps/rebuild-across-sides.ts';
import { rebuildOnSides } from '../src/steps/rebuild-on-sides.ts';
import { simplified } from '../src/steps/simplified.ts';
import { wholeSides } from '../src/steps/whole-sides.ts';

const sides = (text) => entailmentOf(parseProblem(text));
const plenty = () => new Allowance(1e6);
const instance = (of, text) => ({ clause: of, literals: text ? text.split('|').map(formula) : of.literals });

test('simplify drops absorbed parts, and moves quantifiers inwards', () => {
  const problem = { entailment: sides('p(a) & q |= q & exists x. p(x)'), clauses: [clause('left', 'p(a)')] };
  expect(writeFormula(simplified(parseFormula('p(a) & q & (q | r)'), problem, {}).formula)).toBe(
    '(exists x. p(x)) & q',
  );
});

test.each([
  ['exists x. (x = a & p(x))', 'p(a)'],
  ['(exists x. p(x)) | (exists y. p(y))', 'exists x. p(x)'],
  ['(p -> q) & (q -> p)', 'p <-> q'],
  ['~p | ~q | r', 'p & q -> r'],
])('tidy makes %s into %s', (text, expected) => {
  expect(writeFormula(withImplications(tidy(negationNormal(parseFormula(text)))))).toBe(expected);
});

test('two accesses to one relation become one', () => {
  const merged = simplifyRelativized(parseFormula('(exists x. (r(x) & p(x))) | (exists y. (r(y) & q(y)))'));
  expect(writeFormula(merged)).toBe('exists X0. (r(X0) & (p(X0) | q(X0)))');
});

test.each([
  ['p & q |= p & q | r', 9, ['p & q']],
  ['p & q |= p & q | r', 2, []],
  ['p & u |= p | r', 9, []],
])('the whole sides of %s below %d atoms are %j', (text, toBeat, expected) => {
  expect(
    wholeSides(sides(text), sharedVocabulary(sides(text)), () => undefined, toBeat).map((side) => writeFormula(side)),
  ).toEqual(expected);
});

describe('rebuilding', () => {
  const run = (text, instances, start, step) => {
    const problem = { entailment: sides(text), clauses: [...new Set(instances.map((each) => each.clause))] };
    const shared = sharedVocabulary(problem.entailment);
    const owner = ownerAmong(problem.clauses, shared);
    const best = new BestSentence(start, start, false);
    Array.from(
      step({ problem, shared, owner }, [
        start,
        best,
        { createSolver, shared, effort: 1, admits: () => true },
        plenty(),
      ]),
    );
    return writeFormula(best.written);
  };

  test.each([
    [undefined, 'p'],
    ['strong', 'p & q'],
    ['weak', 'p | q'],
  ])('on fixed sides with prefer %s gives %s', (prefer, expected) => {
    const instances = [clause('left', 'p'), clause('left', 'q'), clause('right', '~p'), clause('right', '~q')].map(
      (each) => instance(each),
    );
    const step = ({ owner }, rest) => rebuildOnSides({ instances, owner, prefer }, ...rest);
    expect(run('p & q |= p | q', instances, parseFormula('p & q'), step)).toBe(expected);
  });

  test('across the sides quotes a clause in place of its instances', () => {
    const rule = clause('left', '~p(X) | q(X)');
    const uses = ['a', 'b'].map((name) => instance(rule, `~p(${name}) | q(${name})`));
    const instances = [...uses, ...['p(a)', 'p(b)', '~q(a) | ~q(b)'].map((text) => instance(clause('right', text)))];
    const step = ({ problem, shared, owner }, rest) =>
      rebuildAcrossSides(new GroundProblem(instances, problem, shared, owner, plenty()), ...rest);
    const start = and(uses.map(({ literals }) => or(literals)));
    expect(run('(forall x. (p(x) -> q(x))) & s(a, b) |= p(a) & p(b) -> q(a) & q(b)', instances, start, step)).toBe(
      'forall x. (p(x) -> q(x))',
    );
  });

  test("a side's own atoms are resolved away with most general unifiers", () => {
    const instances = [
      instance(clause('left', '~p(X) | u(f(X))'), '~p(a) | u(f(a))'),
      instance(clause('left', '~u(X) | q(X)'), '~u(f(a)) | q(f(a))'),
      instance(clause('right', 'p(a)')),
      instance(clause('right', '~q(f(a))')),
    ];
    expect(derivedInstances(instances, 'left', plenty()).map((each) => writeFormula(or(each.clause.literals)))).toEqual(
      ['~p(X0) | q(f(X0))'],
    );
  });
});

describe('circuits', () => {
  const VARIABLES = 4;
  const inputs = [1, 2, 3, 4]
    .flatMap((variable) => [variable, -variable])
    .map((literal) => ({ kind: 'input', literal, cost: 1 }));
  const rows = [...Array(2 ** VARIABLES).keys()];
  const holds = (literal, row) => Boolean(row & (1 << (Math.abs(literal) - 1))) === literal > 0;
  const truth = (circuit, row) =>
    circuit.kind === 'input'
      ? holds(circuit.literal, row)
      : circuit.parts[circuit.kind === 'and' ? 'every' : 'some']((part) => truth(part, row));

  test.each([1, 2, 3, 4, 5, 6])('covers, extremes and local search agree with truth table %d', (seed) => {
    // Each row is a model of the left side, of the right, or of neither.
    const owner = rows.map((row) => ['left', 'right', 'neither'][(Math.imul(row + 17 * seed, 0x9e3779b1) >>> 20) % 3]);
    const cnf = (side) => ({
      variables: VARIABLES,
      clauses: rows
        .filter((row) => owner[row] !== side)
        .map((row) => inputs.filter(({ literal }) => !holds(literal, row)).map(({ literal }) => literal)),
    });
    const separation = new Separation({ left: cnf('left'), right: cnf('right') }, createSolver);
    const table = (circuit) => rows.map((row) => truth(circuit, row));
    const separates = (circuit) => table(circuit).every((value, row) => owner[row] !== (value ? 'right' : 'left'));

    const strongest = extreme(separation, 'left', inputs, plenty());
    expect(table(strongest)).toEqual(owner.map((side) => side === 'left'));
    expect(table(extreme(separation, 'right', inputs, plenty()))).toEqual(owner.map((side) => side !== 'right'));
    for (const kind of ['and', 'or']) expect(separates(cover(separation, kind, inputs, plenty()))).toBe(true);
    const smaller = [...localSearch(separation, strongest, inputs, () => 200, plenty())];
    expect(smaller.every(separates)).toBe(true);
    expect(smaller.at(-1).cost).toBeLessThan(strongest.cost);
    expect(separation.separates(gate('and', []), plenty())).toMatchObject({ side: 'right' });
  });
});

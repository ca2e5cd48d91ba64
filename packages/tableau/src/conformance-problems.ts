import { type Literal, parseFormula, subformulasOf } from '@craigtab/syntax';
import { type Clause, type ClauseOrigin, renumbered } from './clause.ts';

export interface Sample {
  readonly name: string;
  readonly satisfiable: boolean;
  readonly clauses: readonly Clause[];
}

const EQUALITY: [Extract<ClauseOrigin, { kind: 'equality' }>['axiom'], string][] = [
  ['reflexivity', 'X = X'],
  ['symmetry', 'X != Y | Y = X'],
  ['transitivity', 'X != Y | Y != Z | X = Z'],
  ['substitutivity', 'X != Y | f(X) = f(Y)'],
  ['substitutivity', 'X != Y | ~p(X) | p(Y)'],
];

function literalsOf(text: string): readonly Literal[] {
  const formula = parseFormula(text, { format: 'tptp', freeVariables: true });
  return renumbered((formula.kind === 'or' ? formula.operands : [formula]) as Literal[]);
}

/** The last clause is the goal, and the only one on the right. */
function sample(name: string, satisfiable: boolean, texts: string[]): Sample {
  const clauses = texts.map((text, at): Clause => {
    const goal = at === texts.length - 1;
    return {
      literals: literalsOf(text),
      side: goal ? 'right' : 'left',
      goal,
      origin: { kind: 'formula', name: `c${at}` },
    };
  });
  if (texts.some((text) => text.includes('='))) {
    for (const [axiom, text] of EQUALITY)
      clauses.push({ literals: literalsOf(text), side: 'left', goal: false, origin: { kind: 'equality', axiom } });
  }
  return { name, satisfiable, clauses };
}

/** In the typed notation. The last clause is the goal. Each has the axioms of equality for its numbers. */
function withNumbers(name: string, satisfiable: boolean, sort: string, texts: string[]): Sample {
  const read = (text: string): readonly Literal[] => {
    const formula = parseFormula(
      `declare x: ${sort}, declare y: ${sort}, declare f(${sort}): ${sort}, 0 < 1 & (${text})`,
    );
    const [, clause] = subformulasOf(formula);
    const body = clause.kind === 'forall' ? clause.body : clause;
    return renumbered((body.kind === 'or' ? body.operands : [body]) as Literal[]);
  };
  const clauses = sample(
    name,
    satisfiable,
    texts.map(() => 'p'),
  ).clauses.map((clause, at) => ({ ...clause, literals: read(texts[at]) }));
  for (const [axiom, text] of EQUALITY.slice(0, -1))
    clauses.push({
      literals: read(`forall X Y Z: ${sort}. ${text}`),
      side: 'left',
      goal: false,
      origin: { kind: 'equality', axiom },
    });
  return { name, satisfiable, clauses };
}

/** For a backend that declares arithmetic. */
export function arithmeticProblems(): Sample[] {
  return [
    withNumbers('a circle of bounds', false, 'real', ['x < y', 'y <= x']),
    withNumbers('bounds that just meet', true, 'real', ['x <= y', 'y <= x']),
    withNumbers('a real between two integers', true, 'real', ['0 < x', 'x < 1']),
    withNumbers('an integer between two integers', false, 'int', ['0 < x', 'x < 1']),
    withNumbers('a number that is even and odd', false, 'int', ['2 * x = 2 * y + 1']),
    withNumbers('a disequation between bounds', false, 'real', ['x <= y', 'y <= x', 'x != y']),
    withNumbers('a function on equal numbers', false, 'int', ['x <= y', 'y <= x', 'f(x) < f(y)']),
    withNumbers('a remainder that is too large', false, 'int', ['3 <= x mod 3']),
    withNumbers('numbers that a double cannot tell apart', true, 'int', [
      '9007199254740992 < x',
      'x <= 9007199254740993',
    ]),
    withNumbers('a division by zero', true, 'int', ['x div 0 = 5']),
  ];
}

/** Small problems, each at a place where provers go wrong. */
export function conformanceProblems(): Sample[] {
  return [
    sample('the empty clause', false, ['$false', 'p']),
    sample('two units', false, ['p', '~p']),
    sample('all four binary clauses', false, ['p | q', '~p | q', 'p | ~q', '~p | ~q']),
    sample('a contradiction that the goal has no part in', false, ['p', '~p', '~q']),
    sample('names that need quotes', false, ["'__proto__'('it\\'s') | 'A b'", "~'A b'", "~'__proto__'('it\\'s')"]),
    sample('one name with two arities', true, ['p(a)', '~p(a,a)']),
    sample('a clause that is needed twice', false, ['p(a)', '~p(X) | p(f(X))', '~p(f(f(a)))']),
    sample('clauses without a constant', false, ['p(X)', '~p(Y)']),
    sample('clauses that need factoring', false, ['p(X) | p(Y)', '~p(X) | ~p(Y)']),
    sample('an indefinite answer', false, ['p(a) | p(b)', '~p(X)']),
    sample('a use of equality', false, ['a = b', 'p(f(a))', '~p(f(b))']),
    sample('no clause at all', true, []),
    sample('satisfiable ground clauses', true, ['p | q', '~p']),
    sample('a trap for a missing occurs check', true, ['r(X,f(X))', '~r(Y,Y)']),
    sample('a trap for variables shared between branches', true, ['p(X) | q(X)', '~p(a)', '~q(b)']),
    sample('satisfiable clauses with equality', true, ['f(a) = f(b)', 'p(a)', '~p(b)']),
  ];
}

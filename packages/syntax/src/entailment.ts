import { InputError } from './errors.ts';
import { withInnerSorts } from './logic/array-sort.ts';
import { and, type Formula, not } from './logic/formula.ts';
import { BOOLEAN, equalitySymbol, type Functor } from './logic/functor.ts';
import { needsTheory } from './logic/theories.ts';
import { truthValues } from './logic/truth-values.ts';
import { type Vocabulary, vocabularyOf } from './logic/vocabulary.ts';
import { didYouMean } from './nearest.ts';
import type { Problem, Statement } from './problem.ts';
import { numberAxioms } from './tptp/number-axioms.ts';

/**
 * The claim F ⊨ G as statements that are contradictory together: `left` is F and `right` is ¬G. None of them is a
 * conjecture. Both sides may use the `background`, and its symbols count as shared.
 */
export interface Entailment {
  readonly left: readonly Statement[];
  readonly right: readonly Statement[];
  readonly background: readonly Statement[];
}

/** The formulas of both sides and of the background. */
export function formulasOf({ left, right, background }: Entailment): Formula[] {
  return [...left, ...background, ...right].map(({ formula }) => formula);
}

/**
 * Splits a problem into its sides. `left` holds the names of the formulas of F, or globs with `*` and `?`. Without it
 * the problem's own sides count; then axioms against conjecture; then the halves of a lone conjecture `F → G`.
 */
export function entailmentOf(problem: Problem, left?: readonly string[]): Entailment {
  const sides = sidesOf(problem.statements, left);
  return { ...sides, background: [...sides.background, ...numberAxioms(problem.statements)] };
}

function sidesOf(statements: readonly Statement[], left?: readonly string[]): Entailment {
  if (left) {
    const named = namedBy(left, statements);
    return split(statements, (statement) => (named.has(statement) ? 'left' : 'right'));
  }
  if (statements.some((statement) => statement.side)) {
    return split(statements, ({ side, role }) => side ?? (role === 'conjecture' ? 'right' : 'background'));
  }
  const [lone] = statements;
  if (statements.length === 1 && lone.role === 'conjecture' && lone.formula.kind === 'implies') {
    const [premise, conclusion] = lone.formula.operands;
    const right = refuted([{ ...lone, formula: conclusion }]);
    return { left: [{ ...lone, role: 'axiom', formula: premise }], right, background: [] };
  }
  return split(statements, ({ role }) => (role === 'conjecture' || role === 'negated_conjecture' ? 'right' : 'left'));
}

function namedBy(patterns: readonly string[], statements: readonly Statement[]): Set<Statement> {
  const names = new Set(statements.map(({ name }) => name));
  const chosen = new Set<string>();
  for (const pattern of patterns) {
    const escaped = pattern.replace(/[\\^$.+()[\]{}|]/g, '\\$&');
    const glob = new RegExp(`^${escaped.replace(/\*+/g, '.*').replaceAll('?', '.')}$`, 'su');
    const found = names.has(pattern) ? [pattern] : [...names].filter((name) => glob.test(name));
    if (found.length === 0) {
      const verb = /[*?]/.test(pattern) ? 'has a name that matches' : 'is named';
      throw new InputError(`No formula ${verb} ${JSON.stringify(pattern)}.${didYouMean(pattern, names)}`);
    }
    for (const name of found) chosen.add(name);
  }
  return new Set(statements.filter(({ name }) => chosen.has(name)));
}

function split(statements: readonly Statement[], sideOf: (statement: Statement) => keyof Entailment): Entailment {
  const conjectures = statements.filter(({ role }) => role === 'conjecture');
  const apart = conjectures.find((conjecture) => sideOf(conjecture) !== sideOf(conjectures[0]));
  if (apart) throw new InputError('The conjectures are proved together, so they must be on one side.', apart.location);
  const on = (side: keyof Entailment): Statement[] => refuted(statements.filter((each) => sideOf(each) === side));
  return { left: on('left'), right: on('right'), background: on('background') };
}

/** Several conjectures are all to be proved, so it is their conjunction that is negated. */
function refuted(statements: readonly Statement[]): Statement[] {
  const conjectures = statements.filter(({ role }) => role === 'conjecture');
  const asserted = statements.filter(({ role }) => role !== 'conjecture');
  if (conjectures.length === 0) return asserted;
  const formula = not(and(conjectures.map((conjecture) => conjecture.formula)));
  const locate: Statement['locate'] = (part) => conjectures.map((each) => each.locate?.(part)).find(Boolean);
  const numbers = conjectures.flatMap((conjecture) => conjecture.numbers ?? []);
  const negated = { ...conjectures[0], role: 'negated_conjecture', formula, locate } as const;
  return [...asserted, numbers.length > 0 ? { ...negated, numbers } : negated];
}

/** Extraction, each step to a smaller interpolant, and the check of each all ask for the same. */
const vocabularies = new WeakMap<Entailment, Vocabulary>();

/**
 * What a Craig-Lyndon interpolant may use: the functions of both F and G, and each predicate in the polarities that it
 * has in both. Equality and distinct objects belong to the logic, and are allowed if either side has them. So do
 * the theories, whose symbols are not listed: all of them are allowed.
 */
export function sharedVocabulary(entailment: Entailment): Vocabulary {
  const shared = vocabularies.get(entailment) ?? findShared(entailment);
  vocabularies.set(entailment, shared);
  return shared;
}

function findShared({ left, right, background }: Entailment): Vocabulary {
  const formulas = (statements: readonly Statement[]): Formula[] => statements.map(({ formula }) => formula);
  const theory = formulas(background).flatMap((formula) => [formula, not(formula)]);
  const inF = vocabularyOf([...formulas(left), ...theory]);
  const inNotG = vocabularyOf([...formulas(right), ...theory]);
  const inG = { functions: inNotG.functions, positive: inNotG.negative, negative: inNotG.positive };
  const all = [inF, inG].flatMap(({ functions, positive, negative }) => [...functions, ...positive, ...negative]);
  const logical = all.filter(({ origin }) => origin === 'distinct' || origin === 'equality');
  if (all.some((symbol) => symbol.interpreted || needsTheory(symbol))) {
    // Equal arguments give equal values, so equality on one sort reaches the others.
    for (const sort of withInnerSorts(all.flatMap((symbol) => [...symbol.argumentSorts, symbol.sort]))) {
      if (sort !== BOOLEAN) logical.push(equalitySymbol(sort), ...truthValues(sort).map(({ symbol }) => symbol));
    }
  }
  const shared = (part: keyof Vocabulary, origin: Functor['origin']): Set<Functor> =>
    new Set([
      ...[...inF[part]].filter((symbol) => symbol.origin === origin || inG[part].has(symbol)),
      ...logical.filter((symbol) => symbol.origin === origin),
    ]);
  return {
    functions: shared('functions', 'distinct'),
    positive: shared('positive', 'equality'),
    negative: shared('negative', 'equality'),
  };
}

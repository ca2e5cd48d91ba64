/** Equality as a predicate with axioms, and the sides that the axioms may take (the paper's section 8.3). */
import {
  arrayParts,
  atom,
  atomOf,
  BOOLEAN,
  compound,
  equalitySymbol,
  equals,
  type Functor,
  isNumeric,
  LimitError,
  type Literal,
  not,
  numberedVariable,
  type Sort,
  symbolsOf,
  truthValues,
  type Vocabulary,
  vocabularyOf,
} from '@craigtab/syntax';
import { type Clause, type ClauseOrigin, opposite, renumbered, type Side } from '@craigtab/tableau';
import { arrayAxioms } from './array-axioms.ts';

const SIDES: readonly Side[] = ['left', 'right'];
/** Arithmetic says all about its other symbols. */
const MAY_BE_OPAQUE = ['*', '/', 'div', 'mod'];
const MOST_DISTINCT_OBJECTS = 1000;

/**
 * The axioms for the clauses, or none if they lack both equality and a theory. An axiom that may be on either side comes in a copy for
 * each, unless a side is preferred. A distinct object needs its element even if no clause is left of the formulas that
 * name it.
 */
export function equalityAxioms(
  clauses: readonly Clause[],
  inFormulas: ReadonlySet<Functor>,
  preferred?: Side | 'both',
): Clause[] {
  const compares = (literal: Literal): boolean => atomOf(literal).symbol.interpreted;
  if (![...inFormulas].some(needsTheory) && !clauses.some(({ literals }) => literals.some(compares))) return [];
  const vocabulary = (side: Side): Vocabulary =>
    vocabularyOf(clauses.flatMap((clause) => (clause.side === side ? clause.literals : [])));
  return axiomsFor({ left: vocabulary('left'), right: vocabulary('right') }, inFormulas, preferred);
}

const needsTheory = ({ sort, argumentSorts }: Functor): boolean =>
  [sort, ...argumentSorts].some((each) => isNumeric(each) || arrayParts(each));

/** The same, from the vocabulary of the clauses on each side. */
export function axiomsFor(
  on: Readonly<Record<Side, Vocabulary>>,
  inFormulas: ReadonlySet<Functor>,
  preferred?: Side | 'both',
): Clause[] {
  const symbols = new Set(SIDES.flatMap((side) => [...on[side].positive, ...on[side].negative, ...on[side].functions]));
  if (![...symbols].some(({ interpreted }) => interpreted) && ![...inFormulas].some(needsTheory)) return [];

  const axioms: Clause[] = [];
  const add = (copies: Copies, allowed = SIDES): void => {
    for (const side of preferred && preferred !== 'both' && allowed.includes(preferred) ? [preferred] : allowed)
      axioms.push(copies[side]);
  };
  const sorts = new Set<Sort>([...symbols].flatMap((symbol) => [...symbol.argumentSorts, symbol.sort]));
  sorts.delete(BOOLEAN);
  for (const sort of sorts) {
    for (const inner of Object.values(arrayParts(sort) ?? {})) {
      sorts.add(inner);
      for (const { symbol } of truthValues(inner)) symbols.add(symbol);
    }
  }
  for (const sort of sorts) for (const copies of axiomsAbout(equalitySymbol(sort))) add(copies);
  for (const symbol of symbols) {
    if (symbol.arity === 0 || (symbol.interpreted && !MAY_BE_OPAQUE.includes(symbol.name))) continue;
    const allowed = SIDES.filter((side) =>
      preferred === 'both' ? has(on[side], symbol) : maySubstitute(symbol, on[side], on[opposite(side)]),
    );
    for (const copies of axiomsAbout(symbol)) add(copies, allowed);
  }
  const objects = [...new Set([...symbols, ...inFormulas])]
    .filter(({ sort }) => sorts.has(sort))
    .filter(({ origin }) => origin === 'distinct')
    .map((symbol) => compound(symbol));
  if (objects.length > MOST_DISTINCT_OBJECTS) {
    throw new LimitError(`With equality, at most ${MOST_DISTINCT_OBJECTS} distinct objects are supported.`, 'size');
  }
  for (const [at, object] of objects.entries()) {
    for (const other of objects.slice(at + 1))
      if (other.sort === object.sort) add(copiesOf([not(equals(object, other))], { kind: 'distinct' }));
  }
  return axioms;
}

const has = ({ functions, positive, negative }: Vocabulary, symbol: Functor): boolean =>
  functions.has(symbol) || positive.has(symbol) || negative.has(symbol);

/**
 * The axiom of a predicate has it in both polarities. It may only go to a side that has the complement of each
 * polarity on the other side; otherwise the interpolant could gain a polarity that F and G do not share.
 */
function maySubstitute(symbol: Functor, here: Vocabulary, there: Vocabulary): boolean {
  if (symbol.sort !== BOOLEAN) return here.functions.has(symbol);
  const [positive, negative] = [here.positive.has(symbol), here.negative.has(symbol)];
  return (there.positive.has(symbol) ? negative : positive) && (there.negative.has(symbol) ? positive : negative);
}

type Copies = Readonly<Record<Side, Clause>>;

const copiesOf = (literals: readonly Literal[], origin: ClauseOrigin): Copies => ({
  left: { literals, side: 'left', goal: false, origin },
  right: { literals, side: 'right', goal: false, origin },
});

/** An axiom is one object for all problems, so that a solver which is kept between them can go on using it. */
const made = new WeakMap<Functor, readonly Copies[]>();

function axiomsAbout(symbol: Functor): readonly Copies[] {
  if (made.has(symbol)) return made.get(symbol) as Copies[];
  const [x, y, z] = [0, 1, 2].map((index) => numberedVariable(index, symbol.argumentSorts[0]));
  const axioms =
    symbol.origin === 'equality'
      ? [
          copiesOf([equals(x, x)], { kind: 'equality', axiom: 'reflexivity' }),
          copiesOf([not(equals(x, y)), equals(y, x)], { kind: 'equality', axiom: 'symmetry' }),
          copiesOf([not(equals(x, y)), not(equals(y, z)), equals(x, z)], { kind: 'equality', axiom: 'transitivity' }),
        ]
      : [copiesOf(substitutivity(symbol), { kind: 'equality', axiom: 'substitutivity' })];
  if (symbol.origin === 'equality') axioms.push(...aboutArrays(x.sort));
  made.set(symbol, axioms);
  return axioms;
}

function aboutArrays(sort: Sort): Copies[] {
  const [left, right] = SIDES.map((side) =>
    arrayAxioms(sort, side).map(
      ([axiom, literals]) => copiesOf(renumbered(literals), { kind: 'equality', axiom })[side],
    ),
  );
  const operations = [...symbolsOf(left.flatMap(({ literals }) => literals))].filter(
    ({ origin }) => origin === 'array',
  );
  return [...left.map((clause, at) => ({ left: clause, right: right[at] })), ...operations.flatMap(axiomsAbout)];
}

function substitutivity(symbol: Functor): Literal[] {
  const xs = symbol.argumentSorts.map((sort, at) => numberedVariable(2 * at, sort));
  const ys = symbol.argumentSorts.map((sort, at) => numberedVariable(2 * at + 1, sort));
  const unequal = xs.map((x, at) => not(equals(x, ys[at])));
  if (symbol.sort === BOOLEAN) return [...unequal, not(atom(symbol, xs)), atom(symbol, ys)];
  return [...unequal, equals(compound(symbol, xs), compound(symbol, ys))];
}

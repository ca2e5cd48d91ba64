/**
 * The strongest consequence of a ground formula that lacks some symbols. It is the disjunction of the projections of the
 * formula's models: each new model is one that the disjuncts so far leave out.
 */
import { Spelling } from '@craigtab/arithmetic';
import {
  conjoin,
  disjoin,
  type Expression,
  evaluator,
  type Formula,
  type Functor,
  fold,
  type Model,
  negate,
  partsOf,
  subformulasOf,
  TRUE,
} from '@craigtab/syntax';
import type { Values } from './expressions.ts';
import { projectCube } from './project-cube.ts';

/** A computation that yields at the end of each turn. */
export type Turns<Result> = Generator<undefined, Result, void>;

export interface Helpers {
  /** A model of ground formulas, `none` if they are contradictory, or nothing if that is not known. */
  modelOf(formulas: readonly Formula[]): Turns<Model | 'none' | undefined>;
  /** An equivalent formula in negation normal form, with its bounds merged. */
  normalize(formula: Formula): Formula;
  /** The most atoms that are worth having. */
  readonly mostAtoms: number;
}

/** A result with more atoms is not searched for needless ones, which takes a query for each. */
const MOST_PRUNED = 400;

/** Nothing if a symbol cannot be taken out, or the result would be too large. */
export function* forget(formula: Formula, symbols: ReadonlySet<Functor>, helpers: Helpers): Turns<Formula | undefined> {
  const memo = new Map<Expression, boolean>();
  const isOpen = (part: Formula): boolean =>
    fold<Expression, boolean>(
      part,
      partsOf,
      (node, inner) => inner.includes(true) || ('symbol' in node && symbols.has(node.symbol)),
      memo,
    );
  const conjuncts = conjunctsOf(formula);
  const open = conjoin(conjuncts.filter(isOpen));
  const [spelling, cubes] = [new Spelling(), [] as Formula[]];
  for (let size = 0; ; size += 1 + cubes[cubes.length - 1].size) {
    const model = size > helpers.mostAtoms ? undefined : yield* helpers.modelOf([open, ...cubes.map(negate)]);
    if (model === 'none') break;
    const values = model && evaluator(model).of;
    const cube = values && projectCube(reasonsFor(open, values, isOpen), symbols, values, spelling);
    if (!cube || values(conjoin(cube)) !== TRUE) return undefined;
    cubes.push(helpers.normalize(conjoin(cube)));
  }
  const closed = conjuncts.filter((part) => !isOpen(part));
  const kept = disjoin(cubes).size > MOST_PRUNED ? cubes : yield* pruned(cubes, closed, helpers);
  return helpers.normalize(conjoin([...closed, factored(kept)]));
}

export function conjunctsOf(formula: Formula): Formula[] {
  const all = new Set([formula]);
  for (const part of all) if (part.kind === 'and') for (const operand of part.operands) all.add(operand);
  return [...all].filter(({ kind }) => kind !== 'and');
}

/** Literals, and parts without the symbols, that are true in the model and imply the formula. */
function reasonsFor(root: Formula, values: Values, isOpen: (part: Formula) => boolean): Formula[] {
  const [needed, reasons] = [new Set([root]), [] as Formula[]];
  for (const formula of needed) {
    const isTrue = values(formula) === TRUE;
    if (formula.kind === 'atom' || !isOpen(formula)) reasons.push(isTrue ? formula : negate(formula));
    else {
      const parts = subformulasOf(formula);
      const decides = (part: Formula, at: number): boolean =>
        formula.kind !== 'not' &&
        formula.kind !== 'iff' &&
        (values(part) === TRUE) === (formula.kind === 'or' || (formula.kind === 'implies' && at === 1));
      const decisive = parts.filter(decides);
      const one = decisive.find((part) => !isOpen(part)) ?? decisive[0];
      for (const part of one ? [one] : parts) needed.add(part);
    }
  }
  return reasons;
}

/** The cubes without the literals and the cubes that make no difference to their disjunction, given the context. */
function* pruned(given: readonly Formula[], context: readonly Formula[], { modelOf }: Helpers): Turns<Formula[]> {
  const isCovered = function* (cube: readonly Formula[], by: readonly Formula[]): Turns<boolean> {
    return (yield* modelOf([...context, ...by.map(negate), ...cube])) === 'none';
  };
  let cubes = [...new Set(given)];
  for (const cube of [...cubes]) {
    let literals = conjunctsOf(cube);
    for (const literal of [...literals]) {
      const others = literals.filter((each) => each !== literal);
      if (yield* isCovered(others, given)) literals = others;
    }
    cubes = cubes.map((each) => (each === cube ? conjoin(literals) : each));
  }
  cubes = [...new Set(cubes)];
  for (const cube of cubes.toSorted((a, b) => b.size - a.size)) {
    const others = cubes.filter((each) => each !== cube);
    if (yield* isCovered([cube], others)) cubes = others;
  }
  return cubes;
}

/** The disjunction, with what several cubes have in common written once. */
function factored(cubes: readonly Formula[]): Formula {
  const disjuncts: Formula[] = [];
  for (let rest = cubes.map(conjunctsOf); rest.length > 0; ) {
    const counts = new Map<Formula, number>();
    for (const part of rest.flat()) counts.set(part, (counts.get(part) ?? 0) + 1);
    const [common, count] = [...counts].reduce((a, b) => (b[1] > a[1] ? b : a), [TRUE, 0]);
    if (count < 2) return disjoin([...disjuncts, ...rest.map(conjoin)]);
    const having = rest.filter((cube) => cube.includes(common));
    disjuncts.push(conjoin([common, factored(having.map((cube) => conjoin(cube.filter((part) => part !== common))))]));
    rest = rest.filter((cube) => !having.includes(cube));
  }
  return disjoin(disjuncts);
}

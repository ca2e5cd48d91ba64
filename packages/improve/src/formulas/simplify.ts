/** Equivalence-preserving simplification of conjunctions and disjunctions, in linear time on the shared form. */
import { atomOf, type Checkpoint, equals, FALSE, type Formula, fold, isLiteral, negate, TRUE } from '@craigtab/syntax';
import { dual, type Junction, junction, junctsOf } from './junction.ts';

/**
 * Flattens nested junctions, writes each equation one way round, and drops truth values, repeats, `t = t` and absorbed
 * operands. No polarity is added.
 */
export function simplify(root: Formula, checkpoint?: Checkpoint): Formula {
  const uses = new Map<Formula, number>([[root, 1]]);
  for (const formula of uses.keys()) {
    for (const operand of junctsOf(formula)) uses.set(operand, (uses.get(operand) ?? 0) + 1);
  }
  const flattened = (formula: Formula): readonly Formula[] => {
    if (!junctsOf(formula).some(({ kind }) => kind === formula.kind)) return junctsOf(formula);
    const operands: Formula[] = [];
    const pending = junctsOf(formula).toReversed();
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (next.kind !== formula.kind || uses.get(next) !== 1) operands.push(next);
      else for (const inner of junctsOf(next).toReversed()) pending.push(inner);
    }
    return operands;
  };
  const orient = equationOrienter();
  let visited = 0;
  return fold<Formula, Formula>(root, flattened, (formula, operands) => {
    if (++visited % 4096 === 0) checkpoint?.();
    return formula.kind === 'and' || formula.kind === 'or' ? reduced(formula.kind, operands) : orient(formula);
  });
}

/** Writes each equation as it was first seen, and decides `t = t`. Other formulas stay as they are. */
export function equationOrienter(): (formula: Formula) => Formula {
  const seen = new Set<Formula>();
  return (formula) => {
    if (!isLiteral(formula) || atomOf(formula).symbol.origin !== 'equality') return formula;
    let equation: Formula = atomOf(formula);
    const [left, right] = equation.args;
    if (left === right) equation = TRUE;
    else if (!seen.has(equation) && seen.has(equals(right, left))) equation = equals(right, left);
    seen.add(equation);
    return formula.kind === 'not' ? negate(equation) : equation;
  };
}

/** Wider operands are not searched for an absorbing one, since a shared operand would be searched again at each use. */
const WIDEST_SEARCHED = 64;

function reduced(kind: Junction, operands: readonly Formula[]): Formula {
  const joined = junction(kind, operands);
  if (joined.kind !== kind) return joined;
  const present = new Set(joined.operands);
  if (joined.operands.some((operand) => operand.kind === 'not' && present.has(operand.operand))) {
    return kind === 'and' ? FALSE : TRUE;
  }
  const absorbed = (operand: Formula): boolean =>
    operand.kind === dual(kind) &&
    junctsOf(operand).length <= WIDEST_SEARCHED &&
    junctsOf(operand).some((inner) => present.has(inner));
  const kept = joined.operands.filter((operand) => !absorbed(operand));
  return kept.length < present.size ? junction(kind, kept) : joined;
}

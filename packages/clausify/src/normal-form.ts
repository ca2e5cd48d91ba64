/**
 * The normal form that clausification starts from: no implication, no truth value below the top, negation only on
 * atoms and equivalences, and each quantifier as far inside as it goes. Equivalences stay, since expanding nested ones
 * doubles the formula at each level.
 */
import {
  conjoin,
  disjoin,
  type Expression,
  FALSE,
  type Formula,
  freeVariables,
  iff,
  negate,
  type Recursion,
  recurse,
  TRUE,
  type Variable,
} from '@craigtab/syntax';
import { miniscope } from './miniscope.ts';

type Signed = readonly [formula: Formula, positive: boolean];

/** Puts formulas and their negations into normal form, each shared part once. */
export class Normalizer {
  readonly #positive = new Map<Formula, Formula>();
  readonly #negative = new Map<Formula, Formula>();
  readonly #free = new Map<Expression, readonly Variable[]>();

  readonly freeIn = (expression: Expression): readonly Variable[] => freeVariables(expression, this.#free);

  /** The normal form of the formula, or of its negation. */
  normal(formula: Formula, positive = true): Formula {
    return recurse(this.#visit(formula, positive));
  }

  *#visit(formula: Formula, positive: boolean): Recursion<Formula> {
    if (formula.kind === 'atom') return positive ? formula : negate(formula);
    const memo = positive ? this.#positive : this.#negative;
    const result = memo.get(formula) ?? (yield* this.#rewrite(formula, positive));
    memo.set(formula, result);
    return result;
  }

  *#rewrite(formula: Exclude<Formula, { kind: 'atom' }>, positive: boolean): Recursion<Formula> {
    switch (formula.kind) {
      case 'not':
        return yield this.#visit(formula.operand, !positive);
      case 'iff': {
        const [first, second] = formula.operands;
        const [left, right] = [yield this.#visit(first, true), yield this.#visit(second, true)];
        if (left === TRUE || left === FALSE) return yield this.#visit(second, positive === (left === TRUE));
        if (right === TRUE || right === FALSE) return yield this.#visit(first, positive === (right === TRUE));
        const both = left === right ? TRUE : iff(left, right);
        return positive ? both : negate(both);
      }
      case 'forall':
      case 'exists': {
        const variables = new Set<Variable>();
        let body: Formula = formula;
        for (; body.kind === formula.kind; body = body.body) for (const bound of body.variables) variables.add(bound);
        const kind = (formula.kind === 'forall') === positive ? 'forall' : 'exists';
        return miniscope(kind, [...variables], yield this.#visit(body, positive), this.freeIn);
      }
      default: {
        const conjunctive = isConjunctive(formula, positive);
        const operands: Formula[] = [];
        for (const [part, sign] of flattened(formula, positive))
          operands.push(part.kind === 'atom' ? (sign ? part : negate(part)) : yield this.#visit(part, sign));
        return conjunctive ? conjoin(operands) : disjoin(operands);
      }
    }
  }
}

const isConjunctive = ({ kind }: Formula, positive: boolean): boolean => (kind === 'and') === positive;

/** The operands of a nest of like junctions. Flattening it level by level would take quadratic time. */
function flattened(root: Formula, positive: boolean): Signed[] {
  const conjunctive = isConjunctive(root, positive);
  const seen = new Set<number>();
  const operands: Signed[] = [];
  const pending = [root];
  const signs = [positive];
  for (let formula = pending.pop(); formula; formula = pending.pop()) {
    const sign = signs.pop() as boolean;
    if (seen.size === seen.add(2 * formula.id + Number(sign)).size) continue;
    const { kind } = formula;
    if (kind === 'not') signs[pending.push(formula.operand) - 1] = !sign;
    else if ((kind === 'and' || kind === 'or' || kind === 'implies') && isConjunctive(formula, sign) === conjunctive) {
      for (let at = formula.operands.length - 1; at >= 0; at--)
        signs[pending.push(formula.operands[at]) - 1] = kind === 'implies' && at === 0 ? !sign : sign;
    } else operands.push([formula, sign]);
  }
  return operands;
}

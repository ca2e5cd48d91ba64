/** Ground clauses as numbers, and the way between circuits and formulas. */

import type { SatSolver } from '@craigtab/sat-solver';
import {
  atomOf,
  connective,
  FALSE,
  type Formula,
  fold,
  isLiteral,
  type Literal,
  negate,
  TRUE,
  type Vocabulary,
} from '@craigtab/syntax';
import type { Side } from '@craigtab/tableau';
import { type Circuit, gate, type Input, inputsOf } from '../circuits/circuit.ts';
import { Separation } from '../circuits/separation.ts';
import { junctsOf } from '../formulas/junction.ts';
import { equationOrienter } from '../formulas/simplify.ts';

/** The variable that both sides assert, to stand for `t = t`. */
const TRUTH = 1;

/**
 * The clauses of two sides. An equation and its converse get one variable and `t = t` is true, which stands for
 * instances of symmetry and reflexivity; either side may have those.
 */
export class Encoding {
  /** For each quotation, its side and the number of clauses that it gives to the other. */
  readonly quotations = new Map<number, { side: Side; gives: number }>();
  readonly #clauses: Record<Side, number[][]> = { left: [[TRUTH]], right: [[TRUTH]] };
  readonly #meanings: Formula[] = [FALSE, TRUE];
  readonly #variables = new Map<Formula, number>([[TRUE, TRUTH]]);
  readonly #quotationVariables = { left: new Map<Formula, number>(), right: new Map<Formula, number>() };
  readonly #inputs = new Map<number, Input>();
  readonly #orient = equationOrienter();

  /** Gives a side a ground clause. */
  add(side: Side, literals: readonly Literal[]): void {
    this.#clauses[side].push(literals.map((literal) => this.#number(literal)));
  }

  /** Gives the other side a ground clause, on condition of a quotation of this side. */
  addGiven(side: Side, quotation: Formula, literals: readonly Literal[]): void {
    const sign = side === 'left' ? 1 : -1;
    let variable = this.#quotationVariables[side].get(quotation);
    if (!variable) {
      variable = this.#meanings.push(quotation) - 1;
      this.#quotationVariables[side].set(quotation, variable);
      this.#clauses[side].push([sign * variable]);
    }
    this.quotations.set(variable, { side, gives: 1 + (this.quotations.get(variable)?.gives ?? 0) });
    const clause = [-sign * variable, ...literals.map((literal) => this.#number(literal))];
    this.#clauses[side === 'left' ? 'right' : 'left'].push(clause);
  }

  /** Makes the left side assert a ground formula in negation normal form, or the right side deny it. */
  addFormula(side: Side, formula: Formula): void {
    const root = fold<Formula, number>(formula, junctsOf, (part, operands) => {
      if (isLiteral(part)) return side === 'left' ? this.#number(part) : -this.#number(part);
      const variable = this.#meanings.push(part) - 1;
      if ((part.kind === 'or') === (side === 'left')) this.#clauses[side].push([-variable, ...operands]);
      else for (const operand of operands) this.#clauses[side].push([-variable, operand]);
      return variable;
    });
    this.#clauses[side].push([root]);
  }

  separation(createSolver: () => SatSolver): Separation {
    const variables = this.#meanings.length - 1;
    const { left, right } = this.#clauses;
    return new Separation({ left: { variables, clauses: left }, right: { variables, clauses: right } }, createSolver);
  }

  /** The quotations, and the admitted literals in a shared polarity that the left side has and the right side denies. */
  inputs(shared: Vocabulary, admits: (literal: Literal) => boolean): Input[] {
    const denied = new Set(this.#clauses.right.flat());
    const isAllowed = (literal: Formula): boolean =>
      isLiteral(literal) &&
      (atomOf(literal).symbol.origin === 'arithmetic' ||
        shared[literal.kind === 'atom' ? 'positive' : 'negative'].has(atomOf(literal).symbol)) &&
      admits(literal);
    return [...new Set(this.#clauses.left.flat())]
      .filter((literal) => denied.has(-literal) && (this.quotations.has(literal) || isAllowed(this.#meaning(literal))))
      .map((literal) => this.#input(literal));
  }

  /** A ground formula in negation normal form as a circuit. */
  circuitOf(formula: Formula): Circuit {
    return fold<Formula, Circuit>(formula, junctsOf, (part, parts) => {
      if (!isLiteral(part)) return gate(part.kind === 'and' ? 'and' : 'or', parts);
      const literal = this.#number(part);
      return Math.abs(literal) === TRUTH ? gate(literal > 0 ? 'and' : 'or', []) : this.#input(literal);
    });
  }

  formulaOf(circuit: Circuit): Formula {
    if (circuit.kind === 'input') return this.#meaning(circuit.literal);
    // Inputs come first, and all parts stand in the order of the clauses, whatever the search has done to it.
    const first = (part: Circuit): number =>
      inputsOf(part).reduce((least, { literal }) => Math.min(least, Math.abs(literal)), this.#meanings.length);
    const ranks = new Map(
      circuit.parts.map((part) => [part, first(part) + (part.kind === 'input' ? 0 : this.#meanings.length)]),
    );
    const parts = [...ranks].sort(([, a], [, b]) => a - b).map(([part]) => part);
    return connective(
      circuit.kind,
      parts.map((part) => this.formulaOf(part)),
    );
  }

  #number(literal: Literal): number {
    const atom = this.#orient(atomOf(literal));
    const variable = this.#variables.get(atom) ?? this.#meanings.push(atom) - 1;
    this.#variables.set(atom, variable);
    return literal.kind === 'atom' ? variable : -variable;
  }

  #meaning(literal: number): Formula {
    return literal > 0 ? this.#meanings[literal] : negate(this.#meanings[-literal]);
  }

  #input(literal: number): Input {
    const cost = Math.max(1, this.#meaning(literal).size);
    const input = this.#inputs.get(literal) ?? { kind: 'input', literal, cost };
    this.#inputs.set(literal, input);
    return input;
  }
}

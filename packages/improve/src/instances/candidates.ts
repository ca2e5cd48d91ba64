/** The search for small ground interpolants: choose inputs, cover with them, and improve the cheapest covers. */

import type { SatSolver } from '@craigtab/sat-solver';
import type { Formula, Literal, Vocabulary } from '@craigtab/syntax';
import type { Side } from '@craigtab/tableau';
import type { Allowance } from '../allowance.ts';
import { type Circuit, type Input, inputsOf, MOST_COST } from '../circuits/circuit.ts';
import { cover, extreme } from '../circuits/cover.ts';
import { localSearch } from '../circuits/local-search.ts';
import type { Separation } from '../circuits/separation.ts';
import { SHARE } from '../tuning.ts';
import type { Encoding } from './encoding.ts';
import type { Arrangement } from './ground-problem.ts';

/** A formula that separates the sides of an arrangement, and is ready to be lifted. */
export interface Candidate extends Omit<Arrangement, 'encoding'> {
  readonly formula: Formula;
}

/** What the search needs besides the clauses. */
export interface CircuitOptions {
  readonly createSolver: () => SatSolver;
  readonly shared: Vocabulary;
  /** Whether a literal in a shared polarity is wanted in the result. */
  readonly admits: (literal: Literal) => boolean;
  readonly effort: number;
}

/** Improvement looks at every input in each step, so it gets only this many besides those that it starts with. */
const MOST_SPARE_INPUTS = 40;
/** The local search starts from this many of the cheapest circuits. */
const STARTS = 3;

/** The search in one arrangement. Each candidate has passed `Separation.separates`. */
export class Candidates {
  readonly #encoding: Encoding;
  readonly #separation: Separation;
  readonly #inputs: readonly Input[];
  readonly #starts: Circuit[] = [];

  constructor(
    private readonly arrangement: Arrangement,
    private readonly options: CircuitOptions,
  ) {
    this.#encoding = arrangement.encoding;
    this.#separation = this.#encoding.separation(options.createSolver);
    this.#inputs = this.#encoding.inputs(options.shared, options.admits);
  }

  /** Adds a ground interpolant to those that `improved` may start from. */
  suggest(formula: Formula, work: Allowance): void {
    if (formula.size > MOST_COST) return;
    const circuit = this.#encoding.circuitOf(formula);
    const allowed = new Set(this.#inputs);
    if (!inputsOf(circuit).every((input) => allowed.has(input))) return;
    if (this.#separation.separates(circuit, work) === true) this.#starts.push(circuit);
  }

  /** The strongest ground interpolant, for the left side, or the weakest, if it is found within the work. */
  nearest(side: Side, work: Allowance): Formula | undefined {
    const circuit = extreme(this.#separation, side, this.#inputs, work);
    return circuit && this.#separation.separates(circuit, work) === true
      ? this.#encoding.formulaOf(circuit)
      : undefined;
  }

  /** Normal forms over several minimal sets of inputs. */
  *covers(work: Allowance): Generator<Candidate | undefined, void> {
    const support = this.#separation.supports(this.#inputs, work);
    const tried = new Set<string>();
    for (const order of this.#orders()) {
      const inputs = support(order, work.share(SHARE.choosingInputs));
      if (!inputs || tried.has(keyOf(inputs))) continue;
      tried.add(keyOf(inputs));
      for (const kind of ['and', 'or'] as const) {
        const circuit = cover(this.#separation, kind, inputs, work.share(SHARE.oneCover));
        const found = circuit && circuit.cost <= MOST_COST && this.#separation.separates(circuit, work) === true;
        if (found) this.#starts.push(circuit);
        yield found ? this.#candidate(circuit) : undefined;
      }
    }
  }

  /** Local search from the cheapest few of the circuits so far. */
  *improved(work: Allowance): Generator<Candidate | undefined, void> {
    // A search from a lone input has no parts to work with, and circuits that look alike are mostly the same.
    const looks = (circuit: Circuit): string => `${circuit.kind} ${circuit.cost} ${keyOf(inputsOf(circuit))}`;
    const distinct = new Map(
      this.#starts.filter(({ kind }) => kind !== 'input').map((circuit) => [looks(circuit), circuit]),
    );
    const starts = [...distinct.values()].sort((a, b) => a.cost - b.cost).slice(0, STARTS);
    // A move picks two parts, so this many idle moves try about each pair.
    const patience = (cost: number): number => this.options.effort * 2 * cost ** 2;
    for (const [at, start] of starts.entries()) {
      const inputs = [...new Set([...inputsOf(start), ...this.#inputs.slice(0, MOST_SPARE_INPUTS)])];
      for (const circuit of localSearch(
        this.#separation,
        start,
        inputs,
        patience,
        work.share(at === starts.length - 1 ? 1 : SHARE.oneStart),
      )) {
        yield this.#candidate(circuit);
      }
      yield;
    }
  }

  /** The inputs from the most to the least wanted, by several tastes. */
  #orders(): Input[][] {
    const { quotations } = this.#encoding;
    if (quotations.size === 0) return [[...this.#inputs], this.#inputs.toReversed()];
    const by = (rank: (quotation: { side: Side; gives: number }) => number): Input[] => {
      const rankOf = ({ literal }: Input): number => {
        const quotation = quotations.get(literal);
        return quotation ? rank(quotation) : 0;
      };
      return this.#inputs.toSorted((a, b) => rankOf(a) - rankOf(b) || a.cost - b.cost);
    };
    return [
      by(({ side }) => (side === 'left' ? -1 : 1)),
      by(({ side }) => (side === 'right' ? -1 : 1)),
      by(({ gives }) => (gives > 1 ? -1 : 1)),
      by(() => 1),
    ];
  }

  #candidate(circuit: Circuit): Candidate {
    return { ...this.arrangement, formula: this.#encoding.formulaOf(circuit) };
  }
}

function keyOf(inputs: readonly Input[]): string {
  return String(inputs.map(({ literal }) => literal).sort());
}

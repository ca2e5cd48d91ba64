/**
 * The room between the sides, in propositional terms. A circuit *separates* two sets of clauses if the left set entails
 * it and the right set contradicts it. The search may guess, since each guess is put to `separates`.
 */
import type { SatSolver } from '@craigtab/sat-solver';
import type { Side } from '@craigtab/tableau';
import type { Allowance } from '../allowance.ts';
import { COST } from '../tuning.ts';
import type { Circuit, Input } from './circuit.ts';
import { type Cnf, loaded, minimalCore, satisfiable } from './solver.ts';

/** A model of one side, as far as inputs go. */
export interface Counterexample {
  readonly side: Side;
  readonly holds: (input: Input) => boolean;
}

/** A solver for one side, with a variable for each gate that it has been asked about. */
interface Prover {
  readonly solver: SatSolver;
  readonly gates: Map<Circuit, number>;
}

/** A solver may hold this many gates more than its side has variables. */
const SPARE_GATES = 100;

/** Two sets of clauses over the same variables. */
export class Separation {
  readonly #provers = new Map<Side, Prover>();

  constructor(
    private readonly sides: Readonly<Record<Side, Cnf>>,
    private readonly createSolver: () => SatSolver,
  ) {}

  /** A new solver with the clauses of a side. */
  solverFor(side: Side, work: Allowance): SatSolver {
    return loaded(this.createSolver, this.sides[side], work);
  }

  /** True if the circuit separates the sides, else a model that it gets wrong; undefined if the work runs out. */
  separates(circuit: Circuit, work: Allowance): true | Counterexample | undefined {
    for (const side of ['left', 'right'] as const) {
      const prover = this.#prover(side, work);
      const wrong = satisfiable(prover.solver, [wrongOn(side, circuit, prover, work)], work);
      if (wrong === undefined) return undefined;
      if (wrong) return { side, holds: ({ literal }) => prover.solver.value(literal) };
    }
    return true;
  }

  /**
   * A model of the counterexample's side that is at least as hard to get right: on the left fewer inputs hold in it, and on
   * the right more.
   */
  hardest(counterexample: Counterexample, inputs: readonly Input[], work: Allowance): Counterexample {
    const { side } = counterexample;
    const { solver } = this.#prover(side, work);
    const hard = ({ literal }: Input): number => (side === 'left' ? -literal : literal);
    let held = new Set(inputs.filter(counterexample.holds));
    const isHard = (input: Input): boolean => held.has(input) === (side === 'right');
    const literals = new Set(inputs.map(({ literal }) => literal));
    for (const input of inputs) {
      if (isHard(input) || literals.has(-input.literal)) continue;
      if (!satisfiable(solver, [...inputs.filter(isHard), input].map(hard), work)) continue;
      held = new Set(inputs.filter(({ literal }) => solver.value(literal)));
    }
    return { side, holds: (input) => held.has(input) };
  }

  /**
   * A function from inputs to as few of them as some separating circuit has; later ones are the first to go. Inputs
   * suffice unless the sides have a model each such that every input that holds on the left also holds on the right.
   */
  supports(
    inputs: readonly Input[],
    work: Allowance,
  ): (order: readonly Input[], work: Allowance) => Input[] | undefined {
    const { left, right } = this.sides;
    const copy = (literal: number): number => literal + Math.sign(literal) * left.variables;
    const selectors = new Map(inputs.map((input, at) => [input, left.variables + right.variables + at + 1]));
    const clauses = [
      ...left.clauses,
      ...right.clauses.map((clause) => clause.map(copy)),
      ...[...selectors].map(([{ literal }, selector]) => [-selector, -literal, copy(literal)]),
    ];
    const variables = left.variables + right.variables + inputs.length;
    const solver = loaded(this.createSolver, { variables, clauses }, work);
    return (order, work) => {
      const assumptions = order.map((input) => selectors.get(input) as number);
      const core = minimalCore(solver, assumptions, work);
      const kept = new Set(core);
      return core && order.filter((_, at) => kept.has(assumptions[at]));
    };
  }

  /** Old gates slow each call down, so a solver that has many is replaced. */
  #prover(side: Side, work: Allowance): Prover {
    let prover = this.#provers.get(side);
    if (!prover || prover.gates.size > SPARE_GATES + this.sides[side].variables) {
      prover = { solver: this.solverFor(side, work), gates: new Map() };
      this.#provers.set(side, prover);
    }
    return prover;
  }
}

/** A literal that can be true just if the circuit is false, for the left side, or true, for the right. */
function wrongOn(side: Side, circuit: Circuit, prover: Prover, work: Allowance): number {
  if (circuit.kind === 'input') return side === 'left' ? -circuit.literal : circuit.literal;
  const { solver, gates } = prover;
  const known = gates.get(circuit);
  if (known) return known;
  const parts = circuit.parts.map((part) => wrongOn(side, part, prover, work));
  const wrong = solver.newVariable();
  if ((circuit.kind === 'and') === (side === 'left')) solver.addClause([-wrong, ...parts]);
  else for (const part of parts) solver.addClause([-wrong, part]);
  gates.set(circuit, wrong);
  work.spend(COST.gate + COST.literal * parts.length);
  return wrong;
}

/**
 * The room between the sides, in propositional terms. A shape *separates* two sets of clauses if the left set entails
 * it and the right set contradicts it. Nothing becomes a result without passing `separates`, so the search may guess.
 */
import type { SatSolver, Side } from '@craigtab/tableau';
import type { Letter, Shape } from './shape.ts';
import { type Cnf, loaded, minimalCore, satisfiable } from './solver.ts';
import type { Work } from './work.ts';

/** A model of one side, as far as letters go. */
export interface Witness {
  readonly side: Side;
  readonly holds: (letter: Letter) => boolean;
}

/** A solver for one side, with a variable for each gate that it has been asked about. */
interface Prover {
  readonly solver: SatSolver;
  readonly gates: Map<Shape, number>;
}

/** Two sets of clauses over the same variables. */
export class Gap {
  readonly #provers = new Map<Side, Prover>();

  constructor(
    private readonly sides: Readonly<Record<Side, Cnf>>,
    private readonly createSolver: () => SatSolver,
  ) {}

  /** A new solver with the clauses of a side. */
  solverFor(side: Side, work: Work): SatSolver {
    return loaded(this.createSolver, this.sides[side], work);
  }

  /** True if the shape separates the sides, else a model that it gets wrong; undefined if the work runs out. */
  separates(shape: Shape, work: Work): true | Witness | undefined {
    for (const side of ['left', 'right'] as const) {
      const prover = this.#prover(side, work);
      const wrong = satisfiable(prover.solver, [wrongOn(side, shape, prover, work)], work);
      if (wrong === undefined) return undefined;
      if (wrong) return { side, holds: ({ literal }) => prover.solver.value(literal) };
    }
    return true;
  }

  /**
   * A model of the witness's side that is at least as hard to get right: on the left fewer letters hold in it, and on
   * the right more.
   */
  hardest(witness: Witness, letters: readonly Letter[], work: Work): Witness {
    const { side } = witness;
    const { solver } = this.#prover(side, work);
    const hard = ({ literal }: Letter): number => (side === 'left' ? -literal : literal);
    let held = new Set(letters.filter(witness.holds));
    const isHard = (letter: Letter): boolean => held.has(letter) === (side === 'right');
    const literals = new Set(letters.map(({ literal }) => literal));
    for (const letter of letters) {
      if (isHard(letter) || literals.has(-letter.literal)) continue;
      if (!satisfiable(solver, [...letters.filter(isHard), letter].map(hard), work)) continue;
      held = new Set(letters.filter(({ literal }) => solver.value(literal)));
    }
    return { side, holds: (letter) => held.has(letter) };
  }

  /**
   * A function from letters to as few of them as some separating shape has; later ones are the first to go. Letters
   * suffice unless the sides have a model each such that every letter that holds on the left also holds on the right.
   */
  supports(letters: readonly Letter[], work: Work): (order: readonly Letter[], work: Work) => Letter[] | undefined {
    const { left, right } = this.sides;
    const copy = (literal: number): number => literal + Math.sign(literal) * left.variables;
    const selectors = new Map(letters.map((letter, at) => [letter, left.variables + right.variables + at + 1]));
    const clauses = [
      ...left.clauses,
      ...right.clauses.map((clause) => clause.map(copy)),
      ...[...selectors].map(([{ literal }, selector]) => [-selector, -literal, copy(literal)]),
    ];
    const variables = left.variables + right.variables + letters.length;
    const solver = loaded(this.createSolver, { variables, clauses }, work);
    return (order, work) => {
      const assumptions = order.map((letter) => selectors.get(letter) as number);
      const core = minimalCore(solver, assumptions, work);
      const kept = new Set(core);
      return core && order.filter((_, at) => kept.has(assumptions[at]));
    };
  }

  /** Old gates slow each call down, so a solver that has many is replaced. */
  #prover(side: Side, work: Work): Prover {
    let prover = this.#provers.get(side);
    if (!prover || prover.gates.size > 100 + this.sides[side].variables) {
      prover = { solver: this.solverFor(side, work), gates: new Map() };
      this.#provers.set(side, prover);
    }
    return prover;
  }
}

/** A literal that can be true just if the shape is false, for the left side, or true, for the right. */
function wrongOn(side: Side, shape: Shape, prover: Prover, work: Work): number {
  if (shape.kind === 'letter') return side === 'left' ? -shape.literal : shape.literal;
  const { solver, gates } = prover;
  const known = gates.get(shape);
  if (known) return known;
  const parts = shape.parts.map((part) => wrongOn(side, part, prover, work));
  const wrong = solver.newVariable();
  if ((shape.kind === 'and') === (side === 'left')) solver.addClause([-wrong, ...parts]);
  else for (const part of parts) solver.addClause([-wrong, part]);
  gates.set(shape, wrong);
  work.spend(4 + 2 * parts.length);
  return wrong;
}

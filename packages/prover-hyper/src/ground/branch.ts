import type { Node } from '../ground-bank.ts';
import { atomIn, type Constraint, type GroundLiteral, isPositive, opposite, type Refutation } from './instance.ts';

/**
 * The open branch of the tableau. Its positive literals are the *facts*. A negative literal ¬A is not a node: it
 * records that there is a refutation to hang below A. The *level* of a literal is the number of cases above it.
 */
export class Branch {
  readonly literals: GroundLiteral[] = [];
  /** For each level after 0, the length of the branch before its case. */
  readonly cases: number[] = [];
  /** By atom. */
  readonly levels: number[] = [];
  /** By atom: the clause that gave its literal. */
  readonly reasons: (Constraint | undefined)[] = [];
  /** How often literals have been taken back. */
  retreats = 0;
  readonly #refutations: (Refutation | undefined)[] = [];
  readonly #holds: boolean[] = [];

  get level(): number {
    return this.cases.length;
  }

  /** Makes room for the atoms up to this one. */
  reserve(atom: Node): void {
    while (this.levels.length <= atom) {
      this.levels.push(0);
      this.reasons.push(undefined);
      this.#refutations.push(undefined);
      this.#holds.push(false, false);
    }
  }

  has(literal: GroundLiteral): boolean {
    return literal < this.#holds.length && this.#holds[literal];
  }

  refutes(literal: GroundLiteral): boolean {
    return this.#holds[opposite(literal)];
  }

  levelOf(literal: GroundLiteral): number {
    return this.levels[atomIn(literal)];
  }

  extend(literal: GroundLiteral, reason: Constraint): void {
    const atom = atomIn(literal);
    if (!isPositive(literal)) this.#refutations[atom] = this.refutationBy(reason);
    this.#holds[literal] = true;
    this.levels[atom] = this.level;
    this.reasons[atom] = reason;
    this.literals.push(literal);
  }

  /** Takes back the cases above a level, and all that followed them. */
  retreat(level: number): void {
    for (let at = this.cases[level]; at < this.literals.length; at++) this.#holds[this.literals[at]] = false;
    this.literals.length = this.cases[level];
    this.cases.length = level;
    this.retreats++;
  }

  /** The clause with a refutation below each head: `rest` below `head`, and those of the branch below the others. */
  refutationBy({ source }: Constraint, head?: GroundLiteral, rest?: Refutation): Refutation {
    if ('below' in source) return source;
    const below = source.literals.map((literal) => {
      if (literal === head) return rest;
      return isPositive(literal) ? this.#refutations[atomIn(literal)] : undefined;
    });
    return { instance: source, below };
  }
}

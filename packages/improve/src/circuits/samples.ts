/** Models of the two sides, kept as bit sets so that a circuit is evaluated in 32 of them at once. */

import type { Allowance } from '../allowance.ts';
import type { Circuit, Input } from './circuit.ts';
import type { Counterexample } from './separation.ts';

/** A set of samples. Sets that are combined have the same length. */
export type Bits = readonly number[];

/** The samples in which a part has to be true (`on`) and false (`off`) for the whole to be right. */
export interface Care {
  readonly on: Bits;
  readonly off: Bits;
}

/** The samples of `these` that are in `those`, or with `present` false those that are not. */
export function where(these: Bits, those: Bits, present: boolean): Bits {
  const flip = present ? 0 : -1;
  const kept = these.slice();
  for (let at = 0; at < kept.length; at++) kept[at] &= those[at] ^ flip;
  return kept;
}

/** The size of `where(these, those, true)`. */
export function overlap(these: Bits, those: Bits): number {
  let count = 0;
  for (let at = 0; at < these.length; at++) {
    let word = these[at] & those[at];
    word -= (word >>> 1) & 0x55555555;
    word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
    count += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}

export const isEmpty = (bits: Bits): boolean => bits.every((word) => word === 0);

/** The counterexamples that have been found against circuits over some inputs. */
export class Samples {
  readonly #sides = { left: [0], right: [0] };
  readonly #inputs: Map<Circuit, number[]>;
  #gates = new WeakMap<Circuit, Bits>();
  #count = 0;

  constructor(
    readonly inputs: readonly Input[],
    private readonly work: Allowance,
  ) {
    this.#inputs = new Map(inputs.map((input) => [input, [0]]));
  }

  /** What a whole circuit has to do. */
  get care(): Care {
    return { on: this.#sides.left, off: this.#sides.right };
  }

  add({ side, holds }: Counterexample): void {
    const [word, bit] = [this.#count >> 5, 1 << (this.#count & 31)];
    for (const bits of [this.#sides.left, this.#sides.right, ...this.#inputs.values()]) bits[word] ??= 0;
    this.#sides[side][word] |= bit;
    for (const input of this.inputs) if (holds(input)) (this.#inputs.get(input) as number[])[word] |= bit;
    this.#count++;
    this.#gates = new WeakMap();
    this.work.spend(this.inputs.length);
  }

  /** Counts operations on sets as work: a step for each eight words of a set. */
  spend(operations: number): void {
    this.work.spend(operations * (1 + (this.#count >> 8)));
  }

  /** The samples in which the circuit is true. */
  truth(circuit: Circuit): Bits {
    if (circuit.kind === 'input') return this.#inputs.get(circuit) as Bits;
    const known = this.#gates.get(circuit);
    if (known) return known;
    const bits = this.#sides.left.map((): number => (circuit.kind === 'and' ? -1 : 0));
    for (const part of circuit.parts) {
      const inner = this.truth(part);
      if (circuit.kind === 'and') for (let at = 0; at < bits.length; at++) bits[at] &= inner[at];
      else for (let at = 0; at < bits.length; at++) bits[at] |= inner[at];
    }
    this.spend(2 + circuit.parts.length);
    this.#gates.set(circuit, bits);
    return bits;
  }

  /** What is left to do for the other operands of a junction that has this one. */
  beside(operand: Circuit, kind: 'and' | 'or', { on, off }: Care): Care {
    const truth = this.truth(operand);
    return kind === 'and' ? { on, off: where(off, truth, true) } : { on: where(on, truth, false), off };
  }
}

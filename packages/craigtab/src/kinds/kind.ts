import type { ClausifyOptions } from '@craigtab/clausify';
import { type Checkpoint, didYouMean, type Entailment, type Formula, InputError } from '@craigtab/syntax';
import type { Clause, SidedTableau } from '@craigtab/tableau';
import type { Choices, KindName } from '../options.ts';

/** The choices with their defaults, and with `prefer` spread over the sides. */
export interface SettledChoices extends Choices {
  readonly effort: number;
  /** A side has been chosen, so the interpolant is to be the one that comes from that choice. */
  readonly keepSides: boolean;
}

/** What the pipeline needs to know of a kind of interpolant. */
export interface Kind {
  /** The clauses to refute. Input that does not suit the kind is an `InputError`. */
  clausify(entailment: Entailment, options: ClausifyOptions): readonly Clause[];
  /**
   * Interpolants from a checked ground tableau, each better than the one before, with `undefined` for the end of a turn.
   * A `LimitError` before the first sends the search on to another tableau.
   */
  interpolants(
    tableau: SidedTableau,
    problem: { entailment: Entailment; clauses: readonly Clause[] },
    choices: SettledChoices,
    checkpoint: Checkpoint,
  ): Iterable<Formula | undefined>;
  /** The first syntactic condition that the formula does not meet. */
  fault(formula: Formula, entailment: Entailment): string | undefined;
}

const KINDS = new Map<KindName, () => Promise<Kind>>([
  ['craig', async () => (await import('./craig.ts')).craig],
  ['horn', async () => (await import('./horn.ts')).horn],
  ['access', async () => (await import('./access.ts')).access],
]);

/** Loads a kind's code. */
export function kindNamed(name: KindName): Promise<Kind> {
  const load = KINDS.get(name);
  if (!load) throw new InputError(`There is no kind ${JSON.stringify(name)}.${didYouMean(name, KINDS.keys())}`);
  return load();
}

import type { Entailment, Formula, Model } from '@craigtab/syntax';
import type { Clause, SidedTableau } from '@craigtab/tableau';

/** The stages of the pipeline. Only those that ran have a time. */
export type Stage = 'clausify' | 'search' | 'check' | 'extract' | 'minimize';

/** What a call cost. */
export interface Statistics {
  readonly seconds: Readonly<Partial<Record<Stage, number>>>;
  /** Summed over all backends, each of which counts in its own way. */
  readonly inferences: number;
}

/** F entails G. */
export interface Proved {
  readonly status: 'proved';
  /** The backend that found the proof. */
  readonly backend: string;
  /** The sides. Of a theory with thousands of formulas it may be just a part that suffices. */
  readonly entailment: Entailment;
  readonly clauses: readonly Clause[];
  /** Ground, closed and checked against `clauses`. */
  readonly tableau: SidedTableau;
  readonly statistics: Statistics;
}

/** F entails G, and this is in between. */
export interface Interpolated extends Proved {
  readonly interpolant: Formula;
}

/** F does not entail G. */
export interface Disproved {
  readonly status: 'disproved';
  readonly backend: string;
  /** A structure in which F has been found true and G false. There may be none that is finite, or none in time. */
  readonly model?: Model;
  readonly statistics: Statistics;
}

/** Nothing is known. */
export interface Undecided {
  readonly status: 'timeout' | 'gave-up';
  readonly reason: string;
  readonly statistics: Statistics;
}

/** The result of `prove`. */
export type ProveResult = Proved | Disproved | Undecided;

/** The result of `interpolate`. */
export type InterpolateResult = Interpolated | Disproved | Undecided;

import type { Clausification } from '@craigtab/certify';
import type { Extraction } from '@craigtab/extract';
import type { Entailment, Formula, Model } from '@craigtab/syntax';
import type { Clause, SidedTableau } from '@craigtab/tableau';
import type { Certificate } from './certificates/certificate-json.ts';

/** The stages of the pipeline. Only those that ran have a time. */
export type Stage = 'clausify' | 'search' | 'check' | 'extract' | 'minimize' | 'certify';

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
  /** How the clauses were made. Saved with the tableau, it spares a reader the guessing. */
  readonly clausification: Clausification;
  /** Ground, closed and checked against `clauses`. */
  readonly tableau: SidedTableau;
  readonly statistics: Statistics;
}

/** What the stages after the check have done. `formula` is the interpolant just as it was extracted and lifted. */
export interface Trace extends Extraction {
  /** The checked tableau that it was extracted from. */
  readonly purified: SidedTableau;
  /** The way from there to the result. */
  readonly improvements: readonly { readonly step: string; readonly formula: Formula }[];
  /** Whether the result is the extracted formula, or has a checked tableau for each of its two entailments. */
  readonly certifiedBy: 'extraction' | 'entailments';
}

/** F entails G, and this is in between. */
export interface Interpolated extends Proved {
  readonly interpolant: Formula;
  readonly trace: Trace;
  /** The evidence as JSON data, for `checkCertificate`. */
  toCertificate(): Certificate;
}

/** F does not entail G. */
export interface Disproved {
  readonly status: 'disproved';
  readonly backend: string;
  /** A structure in which F has been found true and G false. There may be none that is finite, or none in time. */
  readonly model?: Model;
  /** Whether a countermodel has been evaluated. If not, the answer rests on the backend's search being complete. */
  readonly certified: boolean;
  readonly statistics: Statistics;
}

/** Nothing is known. */
export interface Undecided {
  readonly status: 'timeout' | 'gave-up';
  readonly reason: string;
  /** A backend did not just give up: it threw, died or gave a bad answer. */
  readonly failed?: true;
  readonly statistics: Statistics;
}

/** The result of `prove`. */
export type ProveResult = Proved | Disproved | Undecided;

/** The result of `interpolate`. */
export type InterpolateResult = Interpolated | Disproved | Undecided;

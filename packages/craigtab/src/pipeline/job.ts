import { type ClausifyOptions, clausify } from '@craigtab/clausify';
import type { Checkpoint, Entailment } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import { type Kind, kindNamed, type SettledChoices } from '../kinds/kind.ts';
import type { KindName } from '../options.ts';
import { isLarge } from './relevant-parts.ts';

export type Definitions = NonNullable<ClausifyOptions['definitions']>;

export interface JobSettings {
  /** Nothing if only a proof is wanted. */
  readonly kind?: KindName;
  readonly choices: SettledChoices;
  /** The other built-in provers may replace the first proof by one with a smaller interpolant. */
  readonly triesOtherProofs: boolean;
  readonly steps: number;
  /** When time is up, as `Date.now()` counts, which all threads agree on. */
  readonly deadline: number;
}

/** What every lane of one call works on. */
export class Job {
  kind: Kind | undefined;
  readonly #clauses = new Map<Definitions, readonly Clause[]>();

  constructor(
    readonly entailment: Entailment,
    readonly settings: JobSettings,
  ) {}

  /** Whether clausifying takes so long that only the threads which search should do it. Other kinds may refuse the input, which the caller must hear. */
  get isLarge(): boolean {
    return (this.settings.kind ?? 'craig') === 'craig' && isLarge(this.entailment);
  }

  /** Loads the kind's code. It comes before any other use. */
  async load(): Promise<void> {
    this.kind ??= this.settings.kind && (await kindNamed(this.settings.kind));
  }

  /** The clauses that tableaux are checked against. */
  clauses(definitions: Definitions = 'balanced', checkpoint?: Checkpoint): readonly Clause[] {
    const options = { definitions, checkpoint, equalitySide: this.settings.choices.equalitySide };
    const clauses = this.#clauses.get(definitions) ?? (this.kind?.clausify ?? clausify)(this.entailment, options);
    this.#clauses.set(definitions, clauses);
    return clauses;
  }
}

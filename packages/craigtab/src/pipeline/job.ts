import { type Clausified, clausified, partOf } from '@craigtab/certify';
import { type Entailment, formulasOf, LimitError, type Theory, theoriesIn } from '@craigtab/syntax';
import type { Budget } from '@craigtab/tableau';
import { host } from '#host';
import type { Definitions } from '../portfolio/attempt.ts';
import { budgetOf } from '../stop.ts';
import type { Limits } from './limits.ts';
import { isLarge } from './relevant-parts.ts';
import type { Settings } from './settings.ts';
import type { Tally } from './tally.ts';

const BREATH_MILLISECONDS = 20;
/** It is not the job's own, since a session may run many short ones in a row. */
let lastBreath = performance.now();

/** What every stage works on: a problem or a part of one, with the settings, the limits and the tally of the call. */
export class Job {
  readonly entailment: Entailment;
  readonly theories: readonly Theory[];
  readonly hasTheory: boolean;
  readonly #problems = new Map<Definitions, Clausified>();

  constructor(
    private readonly whole: Entailment,
    readonly settings: Settings,
    readonly limits: Limits,
    readonly tally: Tally,
    /** The positions of the statements, if the job is for a part. */
    readonly statements?: readonly number[],
  ) {
    this.entailment = partOf(whole, statements);
    this.theories = theoriesIn(formulasOf(this.entailment));
    this.hasTheory = this.theories.length > 0;
  }

  /** For a search that a stage runs itself. */
  get budget(): Budget {
    return budgetOf(this.limits.stop, this.limits.deadline);
  }

  /** Whether it takes seconds just to clausify. Other kinds may refuse the input, so they are clausified first anyway. */
  get isLarge(): boolean {
    return (this.settings.kind ?? 'craig') === 'craig' && isLarge(this.entailment);
  }

  /** The clauses that tableaux are checked against. Each way to clausify is taken once. */
  problem(definitions: Definitions = 'balanced'): Clausified {
    const { kind = 'craig', equalitySide } = this.settings;
    const clausification = { kind, definitions, equalitySide, statements: this.statements };
    const problem =
      this.#problems.get(definitions) ??
      this.tally.aside('clausify', () =>
        clausified(this.whole, clausification, {
          checkpoint: this.limits.checkpoint,
          memory: this.settings.clauseMemory,
        }),
      );
    this.#problems.set(definitions, problem);
    return problem;
  }

  /** A stage that only makes the result better has stopped with an error. What there was before it stands. */
  excuse(doing: string, error: unknown): void {
    if (error instanceof LimitError || this.limits.stop.reason) return;
    this.tally.warn(`${doing} failed, so the result may be larger than usual: ${(error as Error).message}`);
  }

  /** What a stage awaits after each of its turns: it keeps the limits, and lets timers and messages in. */
  async pause(): Promise<void> {
    this.limits.checkpoint();
    if (performance.now() - lastBreath < BREATH_MILLISECONDS) return;
    this.tally.showProgress();
    await host.breathe();
    lastBreath = performance.now();
  }
}

import { type Preprocessed, preprocess, selectAxioms } from '@craigtab/clausify';
import type { Checkpoint } from '@craigtab/syntax';
import type { Clause, Search, SearchEnd, SearchEvent } from '@craigtab/tableau';
import { backendOf } from '../backends/registry.ts';
import type { Attempt, Definitions } from '../portfolio/attempt.ts';
import { budgetOf } from '../stop.ts';

/** What a lane gets from its thread: the clauses, and the ways in which it is stopped. */
export interface Surroundings {
  clauses(definitions?: Definitions): readonly Clause[] | Promise<readonly Clause[]>;
  /** When time is up, as `Date.now()` counts, which all threads agree on. */
  readonly deadline: number;
  readonly stop: { readonly signal: AbortSignal };
  readonly checkpoint: Checkpoint;
  /** The least time between two reports of mere progress. */
  readonly quietMilliseconds: number;
  /** The attempts that have gone to another lane. */
  readonly handedOver?: ReadonlySet<Attempt>;
}

/** An attempt with its search, which starts at its first turn. */
export class RunningAttempt {
  turns = 0;
  inferences = 0;
  /** Whether the backend declares its search complete for the clauses that it got. */
  isComplete = false;
  #search: Search | undefined;
  #preprocessed: Preprocessed | undefined;

  constructor(
    readonly attempt: Attempt,
    private readonly surroundings: Surroundings,
    /** Preprocessed clauses, shared by the attempts of a lane. */
    private readonly prepared: Map<string, Preprocessed>,
  ) {}

  /** The attempt that is lowest in this has the next turn. */
  get due(): number {
    const { after = 0, opening = 0, share } = this.attempt;
    return this.turns < opening ? after / 2 : after + (this.turns - opening) / share;
  }

  /** One turn. A tableau or a model in the result is for the clauses before preprocessing. */
  async turn(): Promise<IteratorResult<SearchEvent, SearchEnd>> {
    const { select, theories, turns = Number.POSITIVE_INFINITY } = this.attempt;
    if (this.turns++ >= turns) return gaveUp('used up its turns');
    if (!this.#search) {
      const backend = await backendOf(this.attempt);
      const lacking = theories?.find((theory) => !backend.theories?.includes(theory));
      if (lacking) return gaveUp(`does not handle ${lacking}`);
      const clauses = await this.#prepare();
      if (!clauses) return gaveUp('had nothing to leave out');
      const { stop, deadline } = this.surroundings;
      this.isComplete = backend.isComplete?.(clauses) === true;
      this.#search = backend.search(clauses, budgetOf(stop, deadline));
    }
    const step = await this.#search.next();
    if (step.done) {
      if (step.value?.status !== 'satisfiable') return step;
      if (select) return gaveUp('selected too few axioms');
      const { model } = step.value;
      return model && this.#preprocessed
        ? { done: true, value: { status: 'satisfiable', model: this.#preprocessed.restoreModel?.(model) } }
        : step;
    }
    const { tableau, inferences = this.inferences } = step.value ?? {};
    this.inferences = inferences;
    return { value: { tableau: tableau && (this.#preprocessed?.restore(tableau) ?? tableau) } };
  }

  /** Lets the search run its `finally` blocks, and frees its memory. */
  close(): void {
    const search = this.#search;
    this.#search = undefined;
    // The answer no longer depends on it, so a failure to clean up has nobody to tell.
    (async () => search?.return({ status: 'gave-up', reason: 'stopped' }))().catch(() => {});
  }

  async #prepare(): Promise<readonly Clause[] | undefined> {
    const { definitions, preprocess: level, select } = this.attempt;
    const { checkpoint } = this.surroundings;
    const all = await this.surroundings.clauses(definitions);
    const clauses = select ? selectAxioms(all, select) : all;
    if (select && clauses === all) return undefined;
    if (!level) return clauses;
    const key = JSON.stringify([definitions, level, select]);
    const preprocessed = this.prepared.get(key) ?? preprocess(clauses, { level, checkpoint });
    this.prepared.set(key, preprocessed);
    this.#preprocessed = preprocessed;
    return preprocessed.clauses;
  }
}

function gaveUp(reason: string): IteratorResult<SearchEvent, SearchEnd> {
  return { done: true, value: { status: 'gave-up', reason } };
}

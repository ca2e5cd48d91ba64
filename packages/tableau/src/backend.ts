import type { Model, Theory } from '@craigtab/syntax';
import type { Clause } from './clause.ts';
import { type OptionSpecs, type OptionValues, validatedOptions } from './options.ts';
import type { Tableau } from './tableau.ts';

/** What bounds a search, besides its caller's ceasing to ask for events. */
export interface Budget {
  /** Aborted when the result is no longer wanted. A backend that waits for something must then end it. */
  readonly signal: AbortSignal;
  /** The time that is left, or `Infinity`. It is for outside programs; a search that ignores it is repeatable. */
  readonly seconds: number;
}

/**
 * What a search yields. An event without a tableau ends a *turn*: about 2 ms of work, counted in steps and not by the
 * clock. Between turns the caller can stop, report progress or run another backend.
 */
export interface SearchEvent {
  readonly tableau?: Tableau;
  /** The number of inferences since the search began. */
  readonly inferences?: number;
}

/** How a search ends. `satisfiable` needs a model of the clauses, or else a backend that `isComplete` for them. */
export type SearchEnd =
  { readonly status: 'satisfiable'; readonly model?: Model } | { readonly status: 'gave-up'; readonly reason: string };

/** A search in progress. It yields closed tableaux one after another, for as long as it is asked. */
export type Search = Generator<SearchEvent, SearchEnd, void> | AsyncGenerator<SearchEvent, SearchEnd, void>;

/** A prover. The clauses that it gets include the axioms of equality; it need not know about sides. */
export interface Backend {
  readonly name: string;
  search(clauses: readonly Clause[], budget: Budget): Search;
  /** The theories whose symbols it understands. It is not given a problem that has others. */
  readonly theories?: readonly Theory[];
  /** Whether its search is complete for these clauses, so that its `satisfiable` counts without a model. By default not. */
  isComplete?(clauses: readonly Clause[]): boolean;
  /** Why it cannot run on this machine, or nothing if it can. */
  unavailable?(): Promise<string | undefined>;
}

/** What `defineBackend` takes. */
export interface BackendDefinition<Specs extends OptionSpecs> {
  readonly name: string;
  readonly description: string;
  readonly options: Specs;
  readonly theories?: Backend['theories'];
  search(clauses: readonly Clause[], budget: Budget, options: OptionValues<Specs>): Search;
  isComplete?(clauses: readonly Clause[], options: OptionValues<Specs>): boolean;
  unavailable?(options: OptionValues<Specs>): Promise<string | undefined>;
}

/** Makes backends. A wrong option is an `InputError` that names it. */
export interface BackendFactory<Specs extends OptionSpecs = OptionSpecs> {
  (options?: Partial<OptionValues<Specs>>): Backend;
  readonly description: string;
  readonly options: Specs;
}

/** The factory for a backend with these options. */
export function defineBackend<const Specs extends OptionSpecs>(
  definition: BackendDefinition<Specs>,
): BackendFactory<Specs> {
  const { name, description, options: specs } = definition;
  const factory = (given: Partial<OptionValues<Specs>> = {}): Backend => {
    const options = validatedOptions(name, specs, given);
    return {
      name,
      theories: definition.theories,
      search: (clauses, budget) => definition.search(clauses, budget, options),
      isComplete: (clauses) => definition.isComplete?.(clauses, options) ?? false,
      unavailable: async () => definition.unavailable?.(options),
    };
  };
  return Object.assign(factory, { description, options: specs });
}

/** A session with typed calls, for tools that would otherwise write SMT-LIB to a pipe. */
import {
  type Formula,
  type Functor,
  freeVariables,
  InputError,
  loosenExpressions,
  type Model,
  parseFormula,
  type Statement,
  symbolsOf,
} from '@craigtab/syntax';
import type { Choices, SearchOptions } from './options.ts';
import { interpolatePartitions } from './trees/interpolate-partitions.ts';
import { Reasoner, type Refutation } from './trees/reasoner.ts';
import { nodesOf } from './trees/tree-shape.ts';
import type { TreeResult } from './trees/tree-task.ts';

/** What `Session.check` finds. The `core` is those assertions and assumptions that the refutation uses. */
export type Verdict =
  | { readonly status: 'unsat'; readonly core: readonly Statement[] }
  | { readonly status: 'sat'; readonly model?: Model }
  | { readonly status: 'unknown'; readonly reason: string };

/** Some assertions of a session, as a node of a tree. */
export interface AssertionTree {
  readonly part: Statement | readonly Statement[];
  readonly children?: readonly AssertionTree[];
}

/** A stack of assertions. It keeps their clauses, and what it learns of them, from one query to the next. */
export class Session {
  readonly #reasoner = new Reasoner();
  readonly #options: SearchOptions & Choices;
  readonly #assertions: Statement[] = [];
  /** For each level, how many assertions and symbols there were before it. */
  readonly #levels: [assertions: number, symbols: number][] = [];
  readonly #symbols = new Set<Functor>();
  #refutation: Refutation | undefined;
  #isBusy = false;

  /** The time limit is for each query. */
  constructor(options: SearchOptions & Choices = {}) {
    this.#options = options;
  }

  /** Adds a sentence, and returns what stands for it in partitions and cores. A text may use the symbols in force. */
  assert(sentence: Formula | string): Statement {
    this.#change();
    const statement = this.#stated(sentence, `assertion_${this.#assertions.length + 1}`);
    for (const symbol of symbolsOf([statement.formula])) if (!symbol.interpreted) this.#symbols.add(symbol);
    this.#assertions.push(statement);
    return statement;
  }

  push(): void {
    this.#change();
    this.#levels.push([this.#assertions.length, this.#symbols.size]);
  }

  /** Takes back what has been asserted since the last `push`. */
  pop(): void {
    this.#change();
    const level = this.#levels.pop();
    if (!level) throw new InputError('There is no level to pop.');
    this.#assertions.length = level[0];
    for (const symbol of [...this.#symbols].slice(level[1])) this.#symbols.delete(symbol);
    loosenExpressions();
  }

  /** Whether the assertions are satisfiable, together with assumptions that hold for this query alone. */
  async check(assumptions: readonly (Formula | string)[] = [], options: SearchOptions = {}): Promise<Verdict> {
    this.#change();
    const assumed = assumptions.map((each, at) => this.#stated(each, `assumption_${at + 1}`));
    const result = await this.#alone(() =>
      this.#reasoner.refute([...this.#assertions, ...assumed], { ...this.#options, ...options }),
    );
    if (result.status === 'disproved') return { status: 'sat', model: result.model };
    if (result.status !== 'proved') return { status: 'unknown', reason: result.reason };
    this.#refutation = result;
    return { status: 'unsat', core: [...result.core.keys()] };
  }

  /**
   * After `unsat`: an interpolant for each part of a sequence but the last, or for each node of a tree but the root, in
   * post-order. What is in no part is background.
   */
  async interpolants(
    parts: readonly AssertionTree['part'][] | AssertionTree,
    options: SearchOptions & Choices = {},
  ): Promise<TreeResult> {
    const refutation = this.#refutation;
    if (!refutation) throw new InputError('Expected a check with the status unsat first.');
    const nodes =
      'part' in parts ? nodesOf(parts) : parts.map((part, at) => ({ part, children: at > 0 ? [at - 1] : [] }));
    const partitions = nodes.map(({ part, children }) => ({ statements: [part].flat(), children }));
    if (partitions.length < 2) throw new InputError('Expected two or more parts.');
    const unplaced = new Set([...this.#assertions, ...refutation.core.keys()]);
    for (const statement of partitions.flatMap(({ statements }) => statements))
      if (!unplaced.delete(statement))
        throw new InputError(`Expected ${statement.name} to be in force, and in one part only.`);
    const given = { ...this.#options, ...options, background: [...unplaced] };
    return this.#alone(() =>
      interpolatePartitions(partitions, given, { reasoner: this.#reasoner, refutation, anyPolarity: true }),
    );
  }

  #stated(sentence: Formula | string, name: string): Statement {
    const { onWarning } = this.#options;
    const formula =
      typeof sentence === 'string'
        ? parseFormula(sentence, { file: name, symbols: this.#symbols, onWarning })
        : sentence;
    if (freeVariables(formula).length > 0) throw new InputError(`Expected ${name} to have no free variable.`);
    return { name, role: 'axiom', formula };
  }

  #change(): void {
    this.#requireIdle();
    this.#refutation = undefined;
  }

  #requireIdle(): void {
    if (this.#isBusy) throw new InputError('The session is busy with a query. Await that first.');
  }

  async #alone<Result>(query: () => Promise<Result>): Promise<Result> {
    this.#requireIdle();
    this.#isBusy = true;
    try {
      return await query();
    } finally {
      this.#isBusy = false;
    }
  }
}

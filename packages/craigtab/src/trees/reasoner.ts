import type { Entailment, Formula, Statement } from '@craigtab/syntax';
import { theoriesIn } from '@craigtab/syntax';
import { type Backend, instancesOf, type SidedTableau } from '@craigtab/tableau';
import { ASSISTANTS } from '../backends/registry.ts';
import type { InterpolateOptions, SearchOptions } from '../options.ts';
import { type Task, usesPortfolio } from '../pipeline/settings.ts';
import { solveOnce } from '../pipeline/solve.ts';
import type { Disproved, InterpolateResult, ProveResult, Undecided } from '../results.ts';
import { shareTime } from '../share-time.ts';

/** Some statements are contradictory. */
export interface Refutation {
  readonly status: 'proved';
  /** Those that the proof uses, each with the statement that stands for it there, which has a name of its own. */
  readonly core: ReadonlyMap<Statement, Statement>;
  /** If the statements are ground, the proof. Its clauses can be had again, on any side. */
  readonly tableau?: SidedTableau;
}

/** Without a theory the decision procedure has this many turns, and then the portfolio takes over. */
const TURNS_BEFORE_PORTFOLIO = 1000;

/** The clauses of this many formulas are kept besides those of the last query. */
const MOST_IDLE_FORMULAS = 64;

/** Answers one query after another. It keeps the clauses of each formula, and what the solver has learned of them. */
export class Reasoner {
  /** From the least to the most recently used. */
  readonly #statements = new Map<Formula, Statement[]>();
  #count = 0;
  #solver: Promise<Backend> | undefined;

  async refute(statements: readonly Statement[], options: SearchOptions): Promise<Refutation | Disproved | Undecided> {
    const occurrences = new Map<Formula, number>();
    const left = statements.map(({ formula, triggers }) => {
      const [known, at] = [this.#statements.get(formula) ?? [], occurrences.get(formula) ?? 0];
      occurrences.set(formula, at + 1);
      known[at] ??= { name: String(++this.#count), role: 'axiom', formula, triggers };
      this.#statements.delete(formula);
      this.#statements.set(formula, known);
      return known[at];
    });
    for (const formula of this.#statements.keys()) {
      if (this.#statements.size <= left.length + MOST_IDLE_FORMULAS) break;
      this.#statements.delete(formula);
    }
    const isGround = isGroundProblem(left, options);
    this.#solver ??= isGround ? ASSISTANTS.arithmetic({ incremental: true }) : undefined;
    const result = await this.#solve({ left, right: [], background: [] }, {}, options, await this.#solver);
    if (result.status !== 'proved') return result;
    const used = new Set(instancesOf(result.tableau).map(({ clause: { origin } }) => 'name' in origin && origin.name));
    const core = new Map(
      statements.flatMap((statement, at) => (used.has(left[at].name) ? [[statement, left[at]] as const] : [])),
    );
    return {
      status: 'proved',
      core,
      tableau: isGround && result.clausification.definitions === 'balanced' ? result.tableau : undefined,
    };
  }

  prove(entailment: Entailment, options: SearchOptions): Promise<ProveResult> {
    return this.#solve(entailment, { disproves: false }, options);
  }

  /** From the `tableau` of a refutation if there is one, and otherwise by a search. */
  async interpolate(
    entailment: Entailment,
    options: InterpolateOptions,
    tableau?: SidedTableau,
  ): Promise<InterpolateResult> {
    if (!tableau) return this.#solve(entailment, { kind: 'craig' }, options) as Promise<InterpolateResult>;
    const { findingAgain } = await import('./finding-again.ts');
    const { prover, isPure } = findingAgain(tableau, options);
    const task = { kind: 'craig', clauseMemory: this, isPure } as const;
    return solveOnce(entailment, task, { ...options, prover }) as Promise<InterpolateResult>;
  }

  async #solve(
    entailment: Entailment,
    given: Task,
    options: InterpolateOptions,
    solver?: Backend,
  ): Promise<ProveResult> {
    const statements = [...entailment.left, ...entailment.background, ...entailment.right];
    if (!isGroundProblem(statements, options)) return solveOnce(entailment, given, options);
    const [task, time] = [{ ...given, clauseMemory: this }, shareTime(options)];
    const decides = theoriesIn(statements.map(({ formula }) => formula)).length > 0;
    const steps = decides ? options.steps : Math.min(TURNS_BEFORE_PORTFOLIO, options.steps ?? TURNS_BEFORE_PORTFOLIO);
    const result = await solveOnce(entailment, task, {
      ...options,
      steps,
      prover: solver ?? (await ASSISTANTS.arithmetic()),
    });
    return decides || result.status !== 'gave-up' ? result : solveOnce(entailment, task, time.options());
  }
}

/** Whether the decision procedure is to be used: the user has named no prover, and there is no quantifier. */
function isGroundProblem(statements: readonly Statement[], options: SearchOptions): boolean {
  return usesPortfolio(options) && statements.every(({ formula }) => formula.ground);
}

/**
 * Preprocessing (the paper's section 8.4). The paper simplifies each side on its own so as to keep the meaning of the
 * shared symbols. Here each step deletes clauses or resolves two, and a tableau for the result is turned back into one
 * for the original clauses. So the interpolant never depends on a simplification, and steps may cross the sides.
 */
import type { Checkpoint, Functor, Model, Table } from '@craigtab/syntax';
import type { Clause, Tableau } from '@craigtab/tableau';
import { isAxiomOfEquality, withNeededAxioms } from '../needed-axioms.ts';
import { ClauseSet } from './clause-set.ts';
import { eliminatePredicates, removePure } from './elimination.ts';
import { restore } from './restore.ts';
import { subsume } from './subsumption.ts';

/** Clauses that are satisfiable just if the original ones are. */
export interface Preprocessed {
  readonly clauses: readonly Clause[];
  /** From a closed tableau for these clauses to one for the original clauses. */
  restore(tableau: Tableau): Tableau;
  /** From a model of these clauses to one of the original clauses, unless a predicate has been eliminated. */
  restoreModel?(model: Model): Model;
}

/** How far preprocessing goes. */
export interface PreprocessOptions {
  /** `delete` only drops clauses that are repeated or pure. `simplify` adds subsumption and unit propagation, and `eliminate`, the default, the elimination of predicates. */
  readonly level?: 'delete' | 'simplify' | 'eliminate';
  readonly checkpoint?: Checkpoint;
}

const WORK = 600_000;
const MOST_ROUNDS = 6;

/** Simplifies clauses, within a bound on the work. */
export function preprocess(
  clauses: readonly Clause[],
  { level = 'eliminate', checkpoint }: PreprocessOptions = {},
): Preprocessed {
  const axioms = clauses.filter(isAxiomOfEquality);
  const set = new ClauseSet(
    clauses.filter((clause) => !isAxiomOfEquality(clause)),
    WORK,
  );
  removePure(set);
  for (let round = 0, changed = level !== 'delete'; changed && round < MOST_ROUNDS; round++) {
    checkpoint?.();
    changed = subsume(set);
    if (level === 'eliminate' && eliminatePredicates(set, axioms.length > 0)) changed = true;
    if (removePure(set)) changed = true;
  }
  const empty = set.clauses.find(({ literals }) => literals.length === 0);
  const result = empty ? [empty] : withNeededAxioms(set.clauses, axioms);
  const constant = [...set.pure].map(
    ([symbol, holds]) => [symbol, { rows: [], otherwise: Number(holds) } as Table] as const,
  );
  return restoring(result, set.steps, set.hasEliminated ? undefined : constant, checkpoint);
}

/** The functions outlive the preprocessing, and must not keep its index. */
function restoring(
  clauses: readonly Clause[],
  steps: ClauseSet['steps'],
  constant: readonly (readonly [Functor, Table])[] | undefined,
  checkpoint?: Checkpoint,
): Preprocessed {
  return {
    clauses,
    restore: (tableau) => (steps.size > 0 ? restore(tableau, clauses, steps, checkpoint) : tableau),
    restoreModel: constant && (({ sizes, tables }) => ({ sizes, tables: new Map([...tables, ...constant]) })),
  };
}

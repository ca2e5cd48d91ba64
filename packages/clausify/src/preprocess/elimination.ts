import { atomOf, type Functor, type Literal } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import { isTautology } from '../is-tautology.ts';
import type { ClauseSet } from './clause-set.ts';
import { resolve } from './resolution.ts';

/** Deletes the clauses with a predicate that has one polarity only, on both sides together. */
export function removePure(set: ClauseSet): boolean {
  let changed = false;
  const queue = new Set(set.predicates);
  for (const predicate of queue) {
    queue.delete(predicate);
    const [positive, negative] = [set.with(predicate, 'atom'), set.with(predicate, 'not')];
    if (predicate.interpreted || (positive.size > 0 && negative.size > 0)) continue;
    if (positive.size + negative.size > 0) set.pure.set(predicate, positive.size > 0);
    for (const clause of [...positive, ...negative]) {
      set.remove(clause);
      changed = true;
      for (const literal of clause.literals) queue.add(atomOf(literal).symbol);
    }
  }
  return changed;
}

const MOST_PAIRS = 64;

/**
 * Replaces the clauses of a predicate by their resolvents upon it, where each has it once and the set does not grow.
 * This unfolds definitions, as resolvents within one are tautologies.
 */
export function eliminatePredicates(set: ClauseSet, hasEquality: boolean): boolean {
  let changed = false;
  for (const predicate of set.predicates) {
    const pairs = set.with(predicate, 'atom').size * set.with(predicate, 'not').size;
    if (predicate.interpreted || pairs === 0 || pairs > MOST_PAIRS) continue;
    const [positive, negative] = [[...set.with(predicate, 'atom')], [...set.with(predicate, 'not')]];
    const own = ({ literals }: Clause): Literal[] => literals.filter((literal) => atomOf(literal).symbol === predicate);
    const premises = [...positive, ...negative];
    if (premises.some((clause) => own(clause).length > 1)) continue;
    // Under equality, atoms that do not unify may still be equal, unless those of one sign match anything.
    if (
      hasEquality &&
      ![positive, negative].some((clauses) => clauses.every((clause) => isMostGeneral(own(clause)[0])))
    )
      continue;
    if (!set.spend(20 * pairs)) break;

    const results = positive
      .flatMap((first) =>
        negative.flatMap((second) => resolve(first, pivot(first, predicate), second, pivot(second, predicate)) ?? []),
      )
      .filter(({ resolvent }) => !isTautology(resolvent.literals));
    const resolvents = results.map(({ resolvent }) => resolvent);
    if (resolvents.length > premises.length || weight(resolvents) > weight(premises)) continue;
    for (const { resolvent, step } of results) set.derive(resolvent, step);
    for (const clause of premises) set.remove(clause);
    set.hasEliminated = true;
    changed = true;
  }
  return changed;
}

function pivot({ literals }: Clause, predicate: Functor): number {
  return literals.findIndex((literal) => atomOf(literal).symbol === predicate);
}

function isMostGeneral(literal: Literal): boolean {
  const { args } = atomOf(literal);
  return args.every(({ kind }) => kind === 'variable') && new Set(args).size === args.length;
}

function weight(clauses: readonly Clause[]): number {
  let symbols = 0;
  for (const { literals } of clauses)
    for (const literal of literals) symbols += atomOf(literal).args.reduce((sum, arg) => sum + arg.size, 1);
  return symbols;
}

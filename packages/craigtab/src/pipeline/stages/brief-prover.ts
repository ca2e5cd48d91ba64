/** The short searches that decide whether an interpolant can do without one of its parts. */
import type { Prover } from '@craigtab/improve';
import type { Entailment } from '@craigtab/syntax';
import type { Backend, Clause } from '@craigtab/tableau';

/** At an effort of 1: for one search, for all, and for those since the last that succeeded. */
const USUAL_TURNS = { each: 3, all: 120, inVain: 16 };
/** A sentence that has been rebuilt seldom has a part to spare. */
export const TURNS_AFTER_REBUILDING = { each: 1, all: 120, inVain: 6 };

/** A prover from a backend that never waits. */
export function briefProver(
  clausify: (entailment: Entailment) => readonly Clause[],
  backend: Backend,
  effort: number,
  { each, all, inVain } = USUAL_TURNS,
): Prover {
  const budget = { signal: new AbortController().signal, seconds: Number.POSITIVE_INFINITY };
  let turnsLeft = effort * all;
  let givesUpAt = turnsLeft - effort ** 2 * inVain;

  return function* (entailment) {
    if (turnsLeft-- <= Math.max(0, givesUpAt)) return false;
    const clauses = clausify(entailment);
    const search = backend.search(clauses, budget);
    if (!(Symbol.iterator in search)) throw new TypeError(`The backend ${backend.name} waits.`);
    let turns = effort * each;
    yield;
    for (const event of search) {
      if (event.tableau) {
        givesUpAt = turnsLeft - effort ** 2 * inVain;
        return true;
      }
      if (--turns <= 0 || --turnsLeft <= 0) break;
      yield;
    }
    return false;
  };
}

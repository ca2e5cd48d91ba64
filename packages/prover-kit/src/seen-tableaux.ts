import { type Formula, or } from '@craigtab/syntax';
import { subtableaux, type Tableau } from '@craigtab/tableau';

/** The tableaux that a search has yielded, so that it yields none twice. */
export class SeenTableaux {
  #first: Tableau | undefined;
  readonly #keys = new Set<Formula>();

  /** Says whether the tableau is new. Most callers want only the first, and do not wait for its key. */
  add(tableau: Tableau): boolean {
    if (!this.#first) {
      this.#first = tableau;
      return true;
    }
    if (this.#keys.size === 0) this.#keys.add(keyOf(this.#first));
    return this.#keys.size < this.#keys.add(keyOf(tableau)).size;
  }
}

function keyOf(tableau: Tableau): Formula {
  return or(subtableaux(tableau).map(({ children }) => or(children.map(({ literal }) => literal))));
}

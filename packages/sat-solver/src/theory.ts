import type { IntList } from './int-list.ts';
import type { Trail } from './trail.ts';

/** What the solver asks of a theory. Both `propagate` and `explain` put a clause that is valid in it into `lemma`. */
export interface Theory {
  /**
   * Takes in the new literals of the trail, and assigns what they imply with the reason `BY_THEORY`. If they are
   * contradictory it returns false, with a lemma whose literals are all false.
   */
  propagate(trail: Trail, lemma: IntList): boolean;
  /** The lemma has the implied literal first, and then literals that were false before it. */
  explain(literal: number, lemma: IntList): void;
  /** Hears the number of the derivation that the last lemma has got. */
  recorded?(derivation: number): void;
  /** The literal to decide in place of this one: itself or its complement. */
  suggested?(literal: number): number;
  /** Forgets all but the first `length` literals of the trail. */
  backtrack(length: number): void;
}

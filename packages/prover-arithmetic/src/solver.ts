import { EqualityAxioms, type Metered, ownersIn } from '@craigtab/prover-kit';
import { atomOf, isNumeric, type Model } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import { Core } from './core.ts';
import { applicationsIn, Equality } from './equality.ts';
import { Branching } from './integers/branching.ts';
import { modelOf } from './model-of.ts';
import { Purity } from './purity.ts';
import { Valuation } from './valuation.ts';

/** What looking at an assignment costs for each atom, in the solver's units of work. */
const WORK_PER_ATOM = 10;

/** Decides ground instances in linear arithmetic with uninterpreted functions. More may be added after each answer. */
export class Solver {
  readonly core: Core;
  /** It may throw, and the solver can be used again afterwards. */
  onPivot = (): void => {};
  private readonly branching: Branching;
  private readonly equality: Equality;

  /** `clauses` have the axioms of equality, and tell the sides' symbols if the search is to stay `pure`. */
  constructor(clauses: readonly Clause[], pure: boolean) {
    this.core = new Core(new EqualityAxioms(clauses), !pure && clauses.some(needsClosure), () => this.onPivot());
    const purity = pure ? new Purity(this.core, ownersIn(clauses)) : undefined;
    this.branching = new Branching(this.core, purity);
    this.equality = new Equality(this.core, purity);
  }

  /** In the model a product of unknowns may have any value. Only a pure search can get `stuck`. */
  *solve(): Metered<Model | 'refuted' | 'stuck'> {
    const { core } = this;
    while (yield* core.search()) {
      yield WORK_PER_ATOM * core.atoms.length;
      if (this.branching.branch()) continue;
      const valuation = new Valuation(core);
      const outcome = this.equality.enforce(valuation);
      if (outcome !== 'added')
        return outcome === 'stuck' ? outcome : modelOf(applicationsIn(core, valuation), valuation);
    }
    return 'refuted';
  }
}

/** Whether the clause is an axiom of equality for more than the comparison of numbers. */
function needsClosure({ origin, literals }: Clause): boolean {
  return origin.kind === 'equality' && (origin.axiom === 'substitutivity' || !isNumeric(atomOf(literals[0]).args[0].sort));
}

import { EqualityAxioms, type Metered, ownersIn } from '@craigtab/prover-kit';
import { atomOf, isNumeric, type Model } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import { Arrays } from './arrays/arrays.ts';
import { Core } from './core.ts';
import { Equality } from './equality.ts';
import { Branching } from './integers/branching.ts';
import { modelOf } from './model-of.ts';
import { Purity } from './purity.ts';
import { Refinements } from './refinements.ts';
import { Valuation } from './valuation.ts';

/** What looking at an assignment costs for each atom, in the solver's units of work. */
const WORK_PER_ATOM = 30;

/** Decides ground instances over linear arithmetic, arrays and uninterpreted functions. More may be added after each answer. */
export class Solver {
  readonly core: Core;
  readonly refinements: Refinements;
  readonly arrays: Arrays;
  /** It may throw, and the solver can be used again afterwards. */
  onPivot = (): void => {};
  private readonly branching: Branching;
  private readonly equality: Equality;

  /** `clauses` have the axioms, and tell the sides' symbols if the search is to stay `pure`. */
  constructor(clauses: readonly Clause[], pure: boolean) {
    this.core = new Core(new EqualityAxioms(clauses), !pure && clauses.some(needsClosure), () => this.onPivot());
    const purity = pure ? new Purity(this.core, ownersIn(clauses)) : undefined;
    if (purity) this.core.partialSums.mayUse = (atom) => purity.owners(atom) !== 0;
    this.refinements = new Refinements(this.core);
    this.branching = new Branching(this.core, purity);
    this.equality = new Equality(this.core, this.refinements, purity);
    this.arrays = new Arrays(this.core, this.refinements, () => ownersIn(clauses), purity);
    this.arrays.addAxioms(clauses);
  }

  /** In the model a product of unknowns may have any value. Only a pure search can get `stuck`. */
  *solve(): Metered<{ model: Model; valuation: Valuation } | 'refuted' | 'stuck'> {
    const { core, arrays, equality } = this;
    while (yield* core.search()) {
      if (!this.branching.branch()) {
        const valuation = new Valuation(core);
        const isDefined = !arrays.isNeeded || arrays.areDefined(valuation);
        const verdicts = isDefined
          ? [!arrays.isNeeded || arrays.holdIn(valuation), equality.holdsIn(valuation)]
          : [false];
        if (!verdicts.includes(false)) return { model: modelOf(core, valuation), valuation };
        if (!this.refinements.commit()) return 'stuck';
      }
      yield WORK_PER_ATOM * core.atoms.length;
    }
    return 'refuted';
  }
}

/** Whether the clause is an axiom of equality for more than the comparison of numbers. */
function needsClosure({ origin, literals }: Clause): boolean {
  if (origin.kind !== 'equality') return false;
  const { symbol, args } = atomOf(literals[literals.length - 1]);
  const [term] = args;
  return (
    !symbol.interpreted || !isNumeric(term.sort) || (term.kind === 'compound' && term.symbol.origin !== 'arithmetic')
  );
}

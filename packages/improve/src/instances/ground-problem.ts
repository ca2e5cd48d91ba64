/**
 * The ground instances behind a proof. Lifting needs no more of a ground interpolant than that it separates instances
 * of the left clauses from instances of the right ones, so each side may be given every instance that it is entitled to.
 */

import type { ClausalProblem, LiftOptions, Owner } from '@craigtab/extract';
import {
  compound,
  type Expression,
  type Formula,
  type Functor,
  fold,
  type Literal,
  or,
  partsOf,
  type Vocabulary,
  withParts,
} from '@craigtab/syntax';
import {
  areGround,
  type Clause,
  groundingConstant,
  type Instance,
  instancesOf,
  opposite,
  type Side,
  type SidedTableau,
} from '@craigtab/tableau';
import type { Allowance } from '../allowance.ts';
import { SHARE } from '../tuning.ts';
import { derivedInstances } from './derived-instances.ts';
import { Encoding } from './encoding.ts';
import { type FreshGroup, Quotations } from './quotations.ts';

/** Ground input clauses that the proof did not use give more room, but each makes every call of the solver slower. */
const MOST_UNUSED = 3000;

/** Clauses for the two sides, and who owns the functions in them. */
export interface Arrangement {
  readonly encoding: Encoding;
  readonly owner: Owner;
  /** The one way to lift, if there is no choice. */
  readonly lifting?: LiftOptions;
}

/** The instances of a tableau, and the ground input clauses, in the order of the input. */
export function availableInstances(tableau: SidedTableau, clauses: readonly Clause[]): Instance[] {
  const instances = instancesOf(tableau);
  const used = new Set(instances.map(({ clause }) => clause));
  const unused = clauses.filter((clause) => !used.has(clause) && clause.literals.every(({ ground }) => ground));
  if (unused.length <= MOST_UNUSED) for (const clause of unused) instances.push({ clause, literals: clause.literals });
  const positions = new Map(clauses.map((clause, at) => [clause, at]));
  return instances.sort((a, b) => (positions.get(a.clause) ?? 0) - (positions.get(b.clause) ?? 0));
}

/** Instances that may change sides, with shared constants in place of the grounding constant. */
export class GroundProblem {
  readonly instances: readonly Instance[];
  readonly groups: readonly FreshGroup[];
  /** Rewrites a ground formula of the tableau as the instances are rewritten. */
  readonly regrounded: (formula: Formula) => Formula;
  /** Instances of clauses that follow from several of one side. */
  readonly derived: readonly Instance[];
  readonly #quotations: Quotations;
  readonly #givenClauses: Record<Side, ReadonlySet<Formula>>;

  constructor(
    instances: readonly Instance[],
    problem: ClausalProblem,
    shared: Vocabulary,
    private readonly owner: Owner,
    work: Allowance,
  ) {
    const constants = [...shared.functions].filter(({ arity }) => arity === 0).reverse();
    const memo = new Map<Expression, Expression>(
      constants.map((constant) => [groundingConstant(constant.sort), compound(constant)]),
    );
    this.regrounded = (formula) => fold<Expression, Expression>(formula, partsOf, withParts, memo) as Formula;
    this.instances = instances.map(({ clause, literals }) => ({
      clause,
      literals: literals.map(this.regrounded) as Literal[],
    }));
    const isGround = areGround(instances.map(({ clause }) => clause));
    this.derived = isGround
      ? []
      : (['left', 'right'] as const).flatMap((side) =>
          derivedInstances(this.instances, side, work.share(SHARE.derivingInstances)),
        );
    const [used, derived] = [instances, this.derived].map((all) => new Set(all.map(({ clause }) => clause)));
    this.#quotations = new Quotations({ used, derived }, problem, shared, owner);
    this.groups = this.#quotations.groups;
    const on = (side: Side): Set<Formula> =>
      new Set(problem.clauses.filter((clause) => clause.side === side).map(({ literals }) => or(literals)));
    this.#givenClauses = { left: on('left'), right: on('right') };
  }

  /** The instances on their sides, when the given groups have changed theirs. */
  arranged(groups: readonly FreshGroup[]): Arrangement {
    const moved = new Set(groups.flatMap(({ symbols }) => [...symbols]));
    const encoding = new Encoding();
    for (const { clause, literals } of this.instances) {
      for (const side of this.#sidesOf(clause, moved)) encoding.add(side, literals);
    }
    for (const { clause, literals } of [...this.derived, ...this.instances]) {
      for (const quotation of this.#quotations.giving(clause, moved))
        encoding.addGiven(clause.side, quotation, literals);
    }
    const owner: Owner = (symbol) => {
      const side = this.owner(symbol);
      return side && moved.has(symbol) ? opposite(side) : side;
    };
    return { encoding, owner };
  }

  /** The sides that have the clause without a condition. */
  #sidesOf(clause: Clause, moved: ReadonlySet<Functor>): readonly Side[] {
    const { side, origin, literals } = clause;
    const local = this.#quotations.localSymbols(clause);
    const isValid = !('name' in origin);
    if (local.some((symbol) => moved.has(symbol))) return isValid ? [opposite(side)] : [];
    const isCommon = local.length === 0 && (isValid || this.#givenClauses[opposite(side)].has(or(literals)));
    return isCommon ? ['left', 'right'] : [side];
  }
}

import {
  type Checkpoint,
  compound,
  type Entailment,
  type Formula,
  formulasOf,
  or,
  type Statement,
  substitute,
  symbolsOf,
} from '@craigtab/syntax';
import { type Clause, type ClauseOrigin, renumbered, type Side } from '@craigtab/tableau';
import { Definitions } from './definitions.ts';
import { distributor } from './distributor.ts';
import { axiomsFor, equalityAxioms } from './equality-axioms.ts';
import { FreshSymbols } from './fresh-symbols.ts';
import { givenClause } from './given-clause.ts';
import { isTautology } from './is-tautology.ts';
import { rememberedIn } from './memory.ts';
import { Normalizer } from './normal-form.ts';

/** The number of literals that distribution may add to a disjunction before a subformula is named. */
const GROWTH = { eager: 0, remembered: 4, balanced: 48, sparing: 600 };

/** The choices that clausification leaves. */
export interface ClausifyOptions {
  /** How readily subformulas get definers; `balanced` by default. */
  readonly definitions?: 'eager' | 'balanced' | 'sparing';
  /** The side of the equality axioms that may be on either. By default each side gets a copy. With `both`, a side
   * also gets those that may cost the interpolant a polarity. */
  readonly equalitySide?: Side | 'both';
  /** Clauses that the result starts with. Fresh symbols differ from theirs, and the axioms of equality cover them. */
  readonly beside?: readonly Clause[];
  /**
   * Calls with the same object here clausify a statement once, and by itself, so that its clauses are the same on either
   * side. No statement may stand twice in one call, and nothing is `beside`. Fresh symbols may then have the names of the user's.
   */
  readonly memory?: object;
  readonly checkpoint?: Checkpoint;
}

/**
 * The clauses of F and of ¬G, and then the axioms of equality. The sides share no Skolem function and no definer. The
 * background joins the left side. The same entailment always gives the same clauses, which saved tableaux rely on.
 */
export function clausify(entailment: Entailment, options: ClausifyOptions = {}): Clause[] {
  const { beside = [], memory, equalitySide } = options;
  const known = memory && rememberedIn(memory);
  const symbols = symbolsOf(known ? [] : [...formulasOf(entailment), ...beside.flatMap(({ literals }) => literals)]);
  const fresh = known?.fresh ?? new FreshSymbols(symbols);
  const normalizer = new Normalizer();
  const distribute = distributor(fresh, normalizer.freeIn, options.checkpoint);
  const newDefinitions = (): Definitions =>
    new Definitions(
      normalizer,
      fresh,
      GROWTH[known ? 'remembered' : (options.definitions ?? 'balanced')],
      known !== undefined,
    );

  const clausesOf = ({ name, role, formula, triggers }: Statement, side: Side, definitions: Definitions): Clause[] => {
    options.checkpoint?.();
    const origin: ClauseOrigin = triggers ? { kind: 'formula', name, triggers } : { kind: 'formula', name };
    const given = givenClause(formula);
    const all = (given ? [given] : definitions.sentencesFor(withWitnesses(formula, fresh)).flatMap(distribute))
      .filter((disjuncts) => !isTautology(disjuncts))
      .map((disjuncts) => renumbered([...new Set(disjuncts)]));
    const distinct = all.length > 1 ? [...new Map(all.map((literals) => [or(literals), literals])).values()] : all;
    return distinct.map((literals) => ({ literals, side, goal: role === 'negated_conjecture', origin }));
  };
  const sideOf = (statements: readonly Statement[], side: Side): Clause[] => {
    const definitions = newDefinitions();
    return statements.flatMap(
      (each) =>
        known?.clausesOf(each, side, () => clausesOf(each, side, newDefinitions())) ??
        clausesOf(each, side, definitions),
    );
  };

  const [left, right] = [[...entailment.left, ...entailment.background], entailment.right];
  const clauses = beside.concat(sideOf(left, 'left'), sideOf(right, 'right'));
  if (!known) return clauses.concat(equalityAxioms(clauses, symbols, equalitySide));
  const on = { left: known.vocabularyOf(left), right: known.vocabularyOf(right) };
  const preferred = right.length === 0 ? 'left' : (equalitySide ?? 'both');
  return clauses.concat(axiomsFor(on, known.symbolsOf([...left, ...right]), preferred));
}

/** Skolemizes outermost existential variables first, so that definers do not take them as arguments and stay ground. */
function withWitnesses(formula: Formula, fresh: FreshSymbols): Formula {
  if (formula.kind !== 'exists') return formula;
  const witnesses = new Map(formula.variables.map((each) => [each, compound(fresh.skolem([], each.sort))]));
  return substitute(formula.body, witnesses);
}

/**
 * The definitional clauses of relativized formulas (the paper's `lem-input-clauseforms`). The subformula at position p
 * has a definer D with its free variables as arguments, and σ maps its quantified variables to Skolem terms.
 *
 *     sentence       1  D
 *     ⊥              2  ¬D
 *     A ∧ B ∧ …      3  ¬D ∨ D₁      4  ¬D ∨ D₂, and so on
 *     A ∨ B ∨ …      5  ¬D ∨ D₁ ∨ D₂ ∨ …
 *     ∀v̄ (¬R ∨ A)    6  ¬D ∨ ¬R ∨ D₁
 *     ∃v̄ (R ∧ A)     7  ¬D ∨ Rσ      8  ¬D ∨ D₁σ
 */
import {
  type Atom,
  atom,
  compound,
  type Entailment,
  type Expression,
  type Formula,
  formulasOf,
  freeVariables,
  type Literal,
  not,
  quantificationOf,
  relativize,
  type Statement,
  subformulasOf,
  substitute,
  symbolsOf,
  TRUE,
  type Variable,
} from '@craigtab/syntax';
import { type Clause, renumbered, type Side } from '@craigtab/tableau';
import type { ClausifyOptions } from './clausify.ts';
import { FreshSymbols } from './fresh-symbols.ts';

/**
 * The clauses of F and of ¬G in the eight forms; the background joins the left side. Equal subformulas of a side count
 * as one position. A formula that is not relativized is an `InputError`.
 */
export function clausifyRelativized(
  entailment: Entailment,
  options: Pick<ClausifyOptions, 'beside' | 'checkpoint'> = {},
): Clause[] {
  const { beside = [] } = options;
  const fresh = new FreshSymbols(symbolsOf([...formulasOf(entailment), ...beside.flatMap(({ literals }) => literals)]));
  const free = new Map<Expression, readonly Variable[]>();
  const clauses = [...beside];
  let positions = beside.reduce(
    (next, { origin }) => ('position' in origin ? Math.max(next, origin.position + 1) : next),
    0,
  );

  const addSide = (statements: readonly Statement[], side: Side): void => {
    const definers = new Map<Formula, { definer: Atom; position: number }>();
    const pending: Formula[] = [];
    const named = (formula: Formula): { definer: Atom; position: number } => {
      let known = definers.get(formula);
      if (!known) {
        const variables = freeVariables(formula, free);
        known = { definer: atom(fresh.definer(variables.map(({ sort }) => sort)), variables), position: positions++ };
        definers.set(formula, known);
        pending.push(formula);
      }
      return known;
    };

    for (const statement of statements) {
      const add = (form: number, literals: Literal[], position: number): void => {
        const origin = { kind: 'relativized', name: statement.name, form, position } as const;
        clauses.push({ literals: renumbered(literals), side, goal: statement.role === 'negated_conjecture', origin });
      };
      const root = named(relativize(statement, options.checkpoint));
      add(1, [root.definer], root.position);
      for (const formula of pending) {
        options.checkpoint?.();
        const { definer, position } = named(formula);
        for (const [form, rest] of formsFor(formula, definer, (part) => named(part).definer, fresh)) {
          add(form, [not(definer), ...rest], position);
        }
      }
      pending.length = 0;
    }
  };

  addSide([...entailment.left, ...entailment.background], 'left');
  addSide(entailment.right, 'right');
  return clauses;
}

/** The number of each clause's form, and its literals after ¬D. A definer for ⊤ is not derived: nothing follows from it. */
function formsFor(
  formula: Formula,
  definer: Atom,
  definerOf: (part: Formula) => Atom,
  fresh: FreshSymbols,
): [form: number, literals: Literal[]][] {
  const parts = quantificationOf(formula);
  if (!parts) {
    const operands = subformulasOf(formula);
    if (formula.kind === 'or') return [[operands.length === 0 ? 2 : 5, operands.map(definerOf)]];
    return operands.flatMap((operand, at) => (operand === TRUE ? [] : [[at === 0 ? 3 : 4, [definerOf(operand)]]]));
  }
  const { kind, variables, relativizer, body } = parts;
  if (kind === 'forall') return [[6, [not(relativizer), definerOf(body)]]];
  const { args, symbol } = definer;
  const skolem = new Map(
    variables.map((bound) => [bound, compound(fresh.skolem(symbol.argumentSorts, bound.sort), args)]),
  );
  const introduced = body === TRUE ? [relativizer] : [relativizer, definerOf(body)];
  return introduced.map((literal, at) => [7 + at, [substitute(literal, skolem)]]);
}

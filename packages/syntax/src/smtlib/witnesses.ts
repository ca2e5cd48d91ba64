import type { Formula, Quantified } from '../logic/formula.ts';
import { functionSymbol } from '../logic/functor.ts';
import { substitute } from '../logic/substitution.ts';
import { compound } from '../logic/term.ts';
import type { Statement } from '../problem.ts';

const MOST_RELEASED = 200;

/**
 * Puts constants in place of the existential variables around an assertion, which is how `ite` on terms is read. Each
 * constant is in one assertion only, so it is never shared, and a model gives it a value that needs no search. A formula
 * that is asserted again after a `pop` gets its old constants, so that a solver knows it again.
 */
export class Witnesses {
  readonly #known = new WeakMap<Statement, Statement>();
  readonly #released = new Map<Formula, Formula>();
  #count = 0;

  readonly of = (statement: Statement): Statement => {
    const { formula } = statement;
    if (formula.kind !== 'exists') return statement;
    if (!this.#known.has(statement)) {
      this.#known.set(statement, { ...statement, formula: this.#released.get(formula) ?? this.#witnessed(formula) });
      this.#released.delete(formula);
    }
    return this.#known.get(statement) as Statement;
  };

  /** The statement is no longer in force. */
  release(statement: Statement): void {
    const witnessed = this.#known.get(statement);
    if (witnessed) this.#released.set(statement.formula, witnessed.formula);
    if (this.#released.size > MOST_RELEASED) this.#released.delete(this.#released.keys().next().value as Formula);
  }

  #witnessed({ variables, body }: Quantified): Formula {
    // No symbol of a script has a backslash.
    return substitute(
      body,
      new Map(variables.map((each) => [each, compound(functionSymbol(`\\${++this.#count}`, 0, each.sort))])),
    );
  }
}

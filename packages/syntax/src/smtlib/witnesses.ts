import { functionSymbol } from '../logic/functor.ts';
import { substitute } from '../logic/substitution.ts';
import { compound } from '../logic/term.ts';
import type { Statement } from '../problem.ts';

/**
 * Puts constants in place of the existential variables around an assertion, which is how `ite` on terms is read. Each
 * constant is in one assertion only, so it is never shared, and a model gives it a value that needs no search.
 */
export class Witnesses {
  readonly #known = new WeakMap<Statement, Statement>();
  #count = 0;

  readonly of = (statement: Statement): Statement => {
    const { formula } = statement;
    if (formula.kind !== 'exists') return statement;
    let witnessed = this.#known.get(statement);
    if (!witnessed) {
      // No symbol of a script has a backslash.
      const constants = formula.variables.map(
        (each) => [each, compound(functionSymbol(`\\${++this.#count}`, 0, each.sort))] as const,
      );
      witnessed = { ...statement, formula: substitute(formula.body, new Map(constants)) };
      this.#known.set(statement, witnessed);
    }
    return witnessed;
  };
}

import type { Location } from '../errors.ts';
import { type Formula, quantified } from '../logic/formula.ts';
import type { Sort } from '../logic/functor.ts';
import { type Variable, variable } from '../logic/term.ts';
import type { Source } from './source.ts';

/** After a backslash, a reader may add to a name what tells the variable from an outer one. */
const writtenName = ({ name }: Variable): string => name.split('\\', 1)[0];

/** The variables in force while one statement is read, and where its quantifiers stand. */
export class Scope {
  /** The variables that no quantifier binds, in the order of first occurrence, with that occurrence. */
  readonly free = new Map<Variable, number>();
  readonly #bound = new Map<string, Variable[]>();
  #places: Map<Formula, number> | undefined;

  bound(name: string): Variable | undefined {
    return this.#bound.get(name)?.at(-1);
  }

  /** Whether a quantifier so far has had a variable of this name. */
  hasBound(name: string): boolean {
    return this.#bound.has(name);
  }

  unbound(name: string, offset: number, sort?: Sort): Variable {
    const free = variable(name, sort);
    if (!this.free.has(free)) this.free.set(free, offset);
    return free;
  }

  enter(variables: readonly Variable[]): void {
    for (const each of variables) {
      const shadowed = this.#bound.get(writtenName(each));
      if (shadowed) shadowed.push(each);
      else this.#bound.set(writtenName(each), [each]);
    }
  }

  leave(variables: readonly Variable[]): void {
    for (const each of variables) this.#bound.get(writtenName(each))?.pop();
  }

  /** Leaves the variables, and gives the quantified formula that starts at the offset. */
  quantify(kind: 'forall' | 'exists', variables: readonly Variable[], body: Formula, offset: number): Formula {
    this.leave(variables);
    const formula = quantified(kind, variables, body);
    this.#places ??= new Map();
    if (!this.#places.has(formula)) this.#places.set(formula, offset);
    return formula;
  }

  /** A statement's `locate`. */
  locator(source: Source): ((subformula: Formula) => Location | undefined) | undefined {
    return this.#places && locator(this.#places, source);
  }
}

function locator(places: Map<Formula, number>, source: Source): (subformula: Formula) => Location | undefined {
  return (subformula) => {
    const offset = places.get(subformula);
    return offset === undefined ? undefined : source.locate(offset);
  };
}

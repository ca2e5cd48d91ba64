/**
 * `ite` on terms. The term `ite(c, s, t)` becomes a variable v, and the formula φ around it, just inside the
 * quantifier that it depends on, becomes ∃v ((c → v = s) ∧ (¬c → v = t) ∧ φ). That is equivalent, needs no new symbol,
 * and grows linearly. Around an assertion v is Skolemized to a constant, so quantifier-free input gives ground clauses.
 */
import { and, type Expression, equals, exists, FALSE, type Formula, or, TRUE } from '../logic/formula.ts';
import { negate } from '../logic/junctions.ts';
import { freeVariables } from '../logic/substitution.ts';
import { type Term, type Variable, variable } from '../logic/term.ts';
import { fold, partsOf } from '../logic/traverse.ts';

interface Choice {
  /** What the variable is known again by. */
  readonly key: Formula;
  readonly cases: readonly [condition: Formula, then: Term, otherwise: Term];
  readonly definition: Formula;
  /** The variables of quantifiers on which the value depends. */
  readonly dependsOn: ReadonlySet<Variable>;
}

export class Choices {
  readonly #choices = new WeakMap<Variable, Choice>();
  readonly #known = new WeakMap<Formula, Variable>();
  #count = 0;
  // A session may go on for ever, so these memos are weak too.
  readonly #free = new WeakMap() as Map<Expression, readonly Variable[]>;
  /** For each expression, the variables of quantifiers on which it depends, directly or through a choice. */
  readonly #dependencies = new WeakMap() as Map<Expression, ReadonlySet<Variable>>;

  choose(condition: Formula, then: Term, otherwise: Term): Term {
    if (condition === TRUE || then === otherwise) return then;
    if (condition === FALSE) return otherwise;
    const key = and([condition, equals(then, otherwise)]);
    let chosen = this.#known.get(key);
    if (!chosen) {
      // No variable of a script has a backslash.
      chosen = variable(`\\ite${++this.#count}`, then.sort);
      const definition = and([
        or([negate(condition), equals(chosen, then)]),
        or([condition, equals(chosen, otherwise)]),
      ]);
      this.#choices.set(chosen, {
        key,
        cases: [condition, then, otherwise],
        definition,
        dependsOn: this.#dependsOn(key),
      });
      this.#known.set(key, chosen);
    }
    return chosen;
  }

  /** The choices that an expression relies on, each after those that it relies on itself. */
  within(root: Expression): [Variable, Choice['cases']][] {
    const found: [Variable, Choice['cases']][] = [];
    const casesOf = (node: Expression): Choice['cases'] | undefined => this.#choices.get(node as Variable)?.cases;
    fold<Expression, unknown>(
      root,
      (node) => casesOf(node) ?? (node.ground ? [] : partsOf(node)),
      (node) => {
        const cases = casesOf(node);
        return cases && found.push([node as Variable, cases]);
      },
    );
    return found;
  }

  /** Whether the expression depends on no variable of a quantifier around it. */
  isClosed(expression: Expression): boolean {
    return this.#dependsOn(expression).size === 0;
  }

  /** Binds the choices of the formula that depend on one of the variables, or all its choices if none are given. */
  close(formula: Formula, variables?: readonly Variable[]): Formula {
    if (this.#count === 0 || formula.ground) return formula;
    const bound: Variable[] = [];
    const definitions: Formula[] = [];
    const parts = (node: Expression): readonly Expression[] => {
      if (node.kind !== 'variable')
        return node.ground ? [] : 'body' in node ? freeVariables(node, this.#free) : partsOf(node);
      const choice = this.#choices.get(node);
      if (!choice || (variables && !variables.some((each) => choice.dependsOn.has(each)))) return [];
      bound.push(node);
      definitions.push(choice.definition);
      return [choice.definition];
    };
    const reached = new Set<Expression>([formula]);
    for (const node of reached) for (const part of parts(node)) reached.add(part);
    return exists(bound, and([...definitions, formula]));
  }

  #dependsOn(root: Expression): ReadonlySet<Variable> {
    return fold<Expression, ReadonlySet<Variable>>(
      root,
      (node) => (node.ground ? [] : partsOf(node)),
      (node, parts) => {
        if (node.kind === 'variable') return this.#choices.get(node)?.dependsOn ?? new Set([node]);
        const all = new Set(parts.flatMap((part) => [...part]));
        if ('body' in node) for (const each of node.variables) all.delete(each);
        return all;
      },
      this.#dependencies,
    );
  }
}

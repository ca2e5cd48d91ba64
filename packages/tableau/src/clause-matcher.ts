import {
  atomOf,
  type Formula,
  type Literal,
  match,
  or,
  type Recursion,
  recurse,
  type Term,
  type Variable,
} from '@craigtab/syntax';
import type { Clause, Side } from './clause.ts';
import type { Tableau } from './tableau.ts';

/** An input clause, and for each of its literals the position of the child that is its instance. */
export interface ClauseMatch {
  readonly clause: Clause;
  readonly positions: readonly number[];
}

/** Finds the input clauses that a tableau clause is an instance of, whatever the order of its literals. */
export class ClauseMatcher {
  readonly #inputs: ReadonlySet<Clause>;
  readonly #byLiterals = { left: new Map<Formula, Clause>(), right: new Map<Formula, Clause>() };
  #index: Map<string, Clause[]> | undefined;

  constructor(clauses: readonly Clause[]) {
    this.#inputs = new Set(clauses);
    for (const clause of clauses) this.#byLiterals[clause.side].set(or(clause.literals), clause);
  }

  /** The match with the clause that the tableau names, if it is right. */
  named({ clause, children }: Tableau): ClauseMatch | undefined {
    if (typeof clause !== 'object' || !(this.#inputs.has(clause) || clause.origin?.kind === 'lemma')) return undefined;
    return matchClause(
      clause,
      children.map(({ literal }) => literal),
    );
  }

  /** The same match with a copy of its clause on the given side, if there is one. */
  twin(found: ClauseMatch, side: Side): ClauseMatch | undefined {
    if (found.clause.side === side) return found;
    if (found.clause.origin?.kind === 'lemma') return { ...found, clause: { ...found.clause, side } };
    const clause = this.#byLiterals[side].get(or(found.clause.literals));
    return clause && { clause, positions: found.positions };
  }

  /** A match with any clause of the side. */
  search({ children }: Tableau, side: Side): ClauseMatch | undefined {
    const literals = children.map(({ literal }) => literal);
    this.#index ??= indexOf(this.#inputs);
    for (const key of [exactKey(literals), predicateKey(literals)]) {
      for (const clause of this.#index.get(key) ?? []) {
        const found = clause.side === side && matchClause(clause, literals);
        if (found) return found;
      }
    }
    return undefined;
  }
}

const setKey = (ids: number[]): string => [...new Set(ids)].sort((a, b) => a - b).join();
const exactKey = (literals: readonly Literal[]): string => `=${setKey(literals.map(({ id }) => id))}`;
const predicateKey = (literals: readonly Literal[]): string =>
  setKey(literals.map((literal) => 2 * atomOf(literal).symbol.id + Number(literal.kind === 'atom')));

function indexOf(clauses: Iterable<Clause>): Map<string, Clause[]> {
  const index = new Map<string, Clause[]>();
  for (const clause of clauses) {
    const { literals } = clause;
    const key = literals.every((literal) => literal.ground) ? exactKey(literals) : predicateKey(literals);
    const alike = index.get(key);
    if (alike) alike.push(clause);
    else index.set(key, [clause]);
  }
  return index;
}

/** The usual match is kept once for each clause, and not for each of its instances. */
const IN_ORDER = new WeakMap<Clause, ClauseMatch>();

/** Succeeds if an instance of the clause has exactly the given literals, as a set. */
function matchClause(clause: Clause, literals: readonly Literal[]): ClauseMatch | undefined {
  const patterns = clause.literals;
  const inOrder = new Map<Variable, Term>();
  if (patterns.length === literals.length && patterns.every((pattern, at) => match(pattern, literals[at], inOrder))) {
    const found = IN_ORDER.get(clause) ?? { clause, positions: patterns.map((_, at) => at) };
    IN_ORDER.set(clause, found);
    return found;
  }
  const distinct = [...new Set(literals)];
  const chosen: Literal[] = [];

  function* extend(bindings: Map<Variable, Term>): Recursion<boolean> {
    const uncovered = distinct.length - new Set(chosen).size;
    if (uncovered > patterns.length - chosen.length) return false;
    if (chosen.length === patterns.length) return true;
    const pattern = patterns[chosen.length];
    for (const literal of distinct) {
      if (literal.kind !== pattern.kind || atomOf(literal).symbol !== atomOf(pattern).symbol) continue;
      const extended = new Map(bindings);
      if (!match(pattern, literal, extended)) continue;
      chosen.push(literal);
      if (yield extend(extended)) return true;
      chosen.pop();
    }
    return false;
  }

  if (!recurse(extend(new Map()))) return undefined;
  return { clause, positions: chosen.map((literal) => literals.indexOf(literal)) };
}

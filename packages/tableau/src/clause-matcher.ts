import { atomOf, type Literal, match, type Recursion, recurse, type Term, type Variable } from '@craigtab/syntax';
import { isInstanceOf } from './check.ts';
import type { Clause, Side } from './clause.ts';
import type { Tableau, TableauNode } from './tableau.ts';

/** An input clause, and for each of its literals the position of the child that is its instance. */
export interface ClauseMatch {
  readonly clause: Clause;
  readonly positions: readonly number[];
}

/** Finds the input clauses that a tableau clause is an instance of, whatever the order of its literals. */
export class ClauseMatcher {
  readonly #inputs: ReadonlySet<Clause>;
  /** By `keyLiteral`. */
  #twins: Map<Literal | undefined, Clause[]> | undefined;
  #index: Map<string, Clause[]> | undefined;

  constructor(clauses: readonly Clause[]) {
    this.#inputs = new Set(clauses);
  }

  /** The match with the clause that the tableau names, if it is right. */
  named({ clause, children }: Tableau): ClauseMatch | undefined {
    if (typeof clause !== 'object' || !(this.#inputs.has(clause) || clause.origin?.kind === 'lemma')) return undefined;
    return matchClause(clause, children);
  }

  /** The same match with a copy of its clause on the given side, if there is one. */
  twin(found: ClauseMatch, side: Side): ClauseMatch | undefined {
    if (found.clause.side === side) return found;
    if (found.clause.origin?.kind === 'lemma') return { ...found, clause: { ...found.clause, side } };
    const { literals } = found.clause;
    this.#twins ??= grouped(this.#inputs, (each) => keyLiteral(each.literals));
    const clause = this.#twins
      .get(keyLiteral(literals))
      ?.findLast(
        (each) =>
          each.side === side &&
          each.literals.length === literals.length &&
          each.literals.every((literal, at) => literal === literals[at]),
      );
    return clause && { clause, positions: found.positions };
  }

  /** A match with any clause of the side. */
  search({ children }: Tableau, side: Side): ClauseMatch | undefined {
    const literals = children.map(({ literal }) => literal);
    this.#index ??= grouped(this.#inputs, ({ literals: own }) =>
      own.every((literal) => literal.ground) ? exactKey(own) : predicateKey(own),
    );
    for (const key of [exactKey(literals), predicateKey(literals)]) {
      for (const clause of this.#index.get(key) ?? []) {
        const found = clause.side === side && matchClause(clause, children);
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

/** The youngest literal, which few other clauses have. */
const keyLiteral = (literals: readonly Literal[]): Literal | undefined =>
  literals.reduce<Literal | undefined>((a, b) => (a && a.id > b.id ? a : b), undefined);

function grouped<Key>(clauses: Iterable<Clause>, keyOf: (clause: Clause) => Key): Map<Key, Clause[]> {
  const groups = new Map<Key, Clause[]>();
  for (const clause of clauses) {
    const key = keyOf(clause);
    if (!groups.get(key)?.push(clause)) groups.set(key, [clause]);
  }
  return groups;
}

/** The usual positions, once for each length. */
const IN_ORDER: (readonly number[])[] = [];

/** Succeeds if an instance of the clause has exactly the given literals, as a set. */
function matchClause(clause: Clause, children: readonly TableauNode[]): ClauseMatch | undefined {
  if (!isInstanceOf(clause, children)) return matchInAnyOrder(clause, children);
  IN_ORDER[children.length] ??= children.map((_, at) => at);
  return { clause, positions: IN_ORDER[children.length] };
}

function matchInAnyOrder(clause: Clause, children: readonly TableauNode[]): ClauseMatch | undefined {
  const [patterns, literals] = [clause.literals, children.map(({ literal }) => literal)];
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

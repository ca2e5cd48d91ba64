/**
 * Clause splitting. A clause has a number of instances that is exponential in its variables, so C[x, y] ∨ D[y, z]
 * becomes C[x, y] ∨ s(y) and ¬s(y) ∨ D[y, z] with a new relation s, whenever both parts have fewer variables.
 */
import type { Metered } from '@craigtab/prover-kit';
import type { FlatClause, FlatLiteral, Relation } from './flatten.ts';

export const variablesOf = (clause: FlatClause): Set<number> => new Set(clause.flatMap(({ variables }) => variables));

/** The parts of the clause. The new relations are added to `relations`. */
export function* split(clause: FlatClause, relations: Relation[]): Metered<FlatClause[]> {
  const parts: FlatClause[] = [];
  const occurrences = new Map<number, Set<FlatLiteral>>();
  let propositional: FlatLiteral[] = [];
  const add = (literal: FlatLiteral): void => {
    if (literal.variables.length === 0) propositional.push(literal);
    for (const each of literal.variables) occurrences.set(each, (occurrences.get(each) ?? new Set()).add(literal));
  };
  const literalsWith = (variables: Iterable<number>): FlatLiteral[] => [
    ...new Set([...variables].flatMap((variable) => [...(occurrences.get(variable) ?? [])])),
  ];

  /** The fewest variables that include one with all its neighbours, unless that takes all. Two are few enough. */
  function* smallestNeighbourhood(): Metered<Set<number> | undefined> {
    let smallest: Set<number> | undefined;
    for (const literals of occurrences.values()) {
      const near = variablesOf([...literals]);
      yield 30 * literals.size;
      if (near.size < (smallest ?? occurrences).size) smallest = near;
      if (near.size <= 2) break;
    }
    return smallest;
  }

  for (const literal of clause) add(literal);
  while (occurrences.size > 2) {
    const inside = yield* smallestNeighbourhood();
    if (!inside) break;
    const touching = literalsWith(inside);
    const inner = touching.filter(({ variables }) => variables.every((each) => inside.has(each)));
    for (const literal of inner) for (const each of literal.variables) occurrences.get(each)?.delete(literal);
    for (const variable of inside) if (occurrences.get(variable)?.size === 0) occurrences.delete(variable);
    const variables = [...inside].filter((variable) => occurrences.has(variable));
    const relation = { isFunction: false, places: variables };
    relations.push(relation);
    parts.push([...propositional, ...inner, { relation, positive: true, variables }]);
    propositional = [];
    add({ relation, positive: false, variables });
    yield 200 + 20 * touching.length;
  }
  return [...parts, [...propositional, ...literalsWith(occurrences.keys())]];
}

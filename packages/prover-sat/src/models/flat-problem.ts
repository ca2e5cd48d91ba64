import type { Metered } from '@craigtab/prover-kit';
import type { Sort } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import { type FlatClause, Flattener, type Relation } from './flatten.ts';
import { split } from './split.ts';

/** An inferred sort. Each declared sort falls into some, which get sizes of their own. */
export interface Domain {
  /** Its position among the domains. */
  readonly index: number;
  readonly sort: Sort;
  /** A model stays one if an element of this domain is copied. */
  monotone: boolean;
  /** The functions with values in it: distinct objects first, then the other constants. */
  readonly functions: Relation[];
}

export interface FlatProblem {
  readonly clauses: readonly FlatClause[];
  readonly relations: readonly Relation[];
  readonly domains: readonly Domain[];
  /** The domain of a variable or of a place. */
  domainOf(member: number): Domain;
}

export const isDistinctObject = ({ symbol }: Relation): boolean => symbol?.origin === 'distinct';

/** Flattens and splits clauses, which must not include the axioms of equality, and infers their sorts. */
export function* flatProblem(given: readonly Clause[]): Metered<FlatProblem> {
  const flattener = new Flattener();
  for (const { literals } of given) {
    flattener.add(literals);
    yield 300 * literals.length;
  }
  const { relations, sorts, declared } = flattener;
  const clauses: FlatClause[] = [];
  for (const clause of flattener.clauses) for (const part of yield* split(clause, relations)) clauses.push(part);

  const firstObjects = new Map<Sort, number>();
  for (const { places } of relations.filter(isDistinctObject)) {
    const [place] = places;
    sorts.join(place, firstObjects.get(declared[place]) ?? place);
    firstObjects.set(declared[place], place);
  }
  const domains: Domain[] = [];
  const byMember: Domain[] = [];
  for (const [member, sort] of declared.entries()) {
    const first = sorts.find(member);
    if (first === member) domains.push({ index: domains.length, sort, monotone: true, functions: [] });
    byMember.push(first === member ? domains[domains.length - 1] : byMember[first]);
  }
  for (const variable of flattener.naked) byMember[variable].monotone = false;
  const rank = (relation: Relation): number =>
    isDistinctObject(relation) ? 0 : 2 * relation.places.length + Number(!relation.symbol);
  for (const relation of relations.filter(({ isFunction }) => isFunction).sort((a, b) => rank(a) - rank(b))) {
    byMember[relation.places[relation.places.length - 1]].functions.push(relation);
  }
  return { clauses, relations, domains, domainOf: (member) => byMember[member] };
}

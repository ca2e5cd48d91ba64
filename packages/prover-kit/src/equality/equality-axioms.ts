import { atomOf, type Functor, type Sort } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';

/** The axioms that make equality on a sort an equivalence. */
type Equivalence = Record<'reflexivity' | 'symmetry' | 'transitivity', Clause>;

const OF_EQUALITY = ['reflexivity', 'symmetry', 'transitivity', 'substitutivity'];

/** The equality axioms among some clauses. Congruence closure goes just as far as they justify. */
export class EqualityAxioms {
  private readonly equivalences = new Map<Sort, Partial<Equivalence>>();
  private readonly substitutivities = new Map<Functor, Clause>();

  constructor(clauses: readonly Clause[]) {
    this.add(clauses);
  }

  add(clauses: readonly Clause[]): void {
    for (const clause of clauses) {
      const { origin } = clause;
      if (origin.kind !== 'equality' || !OF_EQUALITY.includes(origin.axiom)) continue;
      const subject = subjectOf(clause);
      if (origin.axiom === 'substitutivity') this.substitutivities.set(subject, clause);
      else {
        const [sort] = subject.argumentSorts;
        this.equivalences.set(sort, { [origin.axiom]: clause, ...this.equivalences.get(sort) });
      }
    }
    for (const [sort, found] of this.equivalences) if (Object.keys(found).length < 3) this.equivalences.delete(sort);
    for (const symbol of this.substitutivities.keys()) {
      if (!symbol.argumentSorts.every((sort) => this.equivalences.has(sort))) this.substitutivities.delete(symbol);
    }
  }

  get isEmpty(): boolean {
    return this.equivalences.size === 0;
  }

  isEquality(symbol: Functor): boolean {
    return symbol.origin === 'equality' && this.equivalences.has(symbol.argumentSorts[0]);
  }

  /** The equality predicate of the sort, if it has its axioms. */
  equalityOn(sort: Sort): Functor | undefined {
    const reflexivity = this.equivalences.get(sort)?.reflexivity;
    return reflexivity && subjectOf(reflexivity);
  }

  /** Whether equal arguments give the symbol equal values. */
  isCongruent(symbol: Functor): boolean {
    return this.substitutivities.has(symbol) || this.isEquality(symbol);
  }

  /** Whether congruence closure stands in for the clause. */
  covers(clause: Clause): boolean {
    return clause.origin.kind === 'equality' && this.isCongruent(subjectOf(clause));
  }

  equivalence(sort: Sort): Equivalence {
    return this.equivalences.get(sort) as Equivalence;
  }

  substitutivity(symbol: Functor): Clause {
    return this.substitutivities.get(symbol) as Clause;
  }
}

/** The symbol that an axiom is about. */
function subjectOf({ literals }: Clause): Functor {
  const { symbol, args } = atomOf(literals[literals.length - 1]);
  return symbol.origin === 'equality' && args[0].kind === 'compound' ? args[0].symbol : symbol;
}

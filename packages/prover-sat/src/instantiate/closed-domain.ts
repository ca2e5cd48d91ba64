/**
 * Where a clause x = c₁ ∨ … ∨ x = cₙ names all elements, the instances over those are all that a refutation needs, together
 * with that clause's own instance for each term. Matching would go on to ever deeper terms.
 */
import type { Metered } from '@craigtab/prover-kit';
import { freeVariables, or, type Sort, subexpressions, substitute, type Term, type Variable } from '@craigtab/syntax';
import type { Clause, SearchEnd } from '@craigtab/tableau';
import type { Instantiation } from '../decide.ts';
import type { GroundSolver } from '../ground/ground-solver.ts';

const MOST_INSTANCES = 100_000;

interface Domain {
  readonly clause: Clause;
  readonly variable: Variable;
  readonly elements: readonly Term[];
}

type Domains = ReadonlyMap<Sort, Domain>;

const variablesOf = ({ literals }: Clause): readonly Variable[] => freeVariables(or(literals));

/** Nothing unless the sort of each variable has a domain, and the instances are not too many. */
export function domainsOf(clauses: readonly Clause[]): Domains | undefined {
  const closures = clauses.flatMap((clause) => domainIn(clause) ?? []);
  if (closures.length === 0) return undefined;
  closures.sort((a, b) => b.elements.length - a.elements.length);
  const domains = new Map(closures.map((domain) => [domain.variable.sort, domain]));
  const countFor = (clause: Clause): number =>
    variablesOf(clause).reduce((count, { sort }) => count * (domains.get(sort)?.elements.length ?? Infinity), 1);
  return clauses.reduce((sum, clause) => sum + countFor(clause), 0) <= MOST_INSTANCES ? domains : undefined;
}

function domainIn(clause: Clause): Domain | undefined {
  const elements: Term[] = [];
  let variable: Term | undefined;
  for (const literal of clause.literals) {
    if (literal.kind !== 'atom' || literal.symbol.origin !== 'equality') return undefined;
    const [own, element] = literal.args[0].ground ? literal.args.toReversed() : literal.args;
    variable ??= own;
    if (own !== variable || !element.ground) return undefined;
    elements.push(element);
  }
  return variable?.kind === 'variable' ? { clause, variable, elements } : undefined;
}

export class ClosedDomain implements Instantiation {
  constructor(
    private readonly solver: GroundSolver,
    private readonly domains: Domains,
  ) {}

  *load(clauses: readonly Clause[]): Metered<void> {
    const { solver, domains } = this;
    for (const clause of clauses) {
      let assignments: [Variable, Term][][] = [[]];
      for (const variable of variablesOf(clause)) {
        const { elements } = domains.get(variable.sort) as Domain;
        assignments = assignments.flatMap((earlier) => elements.map((each) => earlier.concat([[variable, each]])));
      }
      for (const assignment of assignments) yield this.add(clause, new Map(assignment));
    }
    for (const term of subexpressions(solver.instances.flatMap(({ literals }) => literals))) {
      if (term.kind !== 'compound') continue;
      const domain = domains.get(term.sort);
      if (domain && !domain.elements.includes(term)) yield this.add(domain.clause, new Map([[domain.variable, term]]));
    }
  }

  /** The other searches, and the one for finite models, go on to a model. */
  *round(): Metered<SearchEnd> {
    yield 0;
    return { status: 'gave-up', reason: 'the instances over the domain have a model' };
  }

  private add(clause: Clause, values: ReadonlyMap<Variable, Term>): number {
    const literals = clause.literals.map((literal) => substitute(literal, values));
    return 100 * literals.length + this.solver.add({ clause, literals });
  }
}

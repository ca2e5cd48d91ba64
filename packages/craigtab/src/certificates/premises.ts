import { type Proof, servesSide } from '@craigtab/certify';
import { atomOf, type Functor, or } from '@craigtab/syntax';
import type { Clause, Instance, Side } from '@craigtab/tableau';

/** As many ground clauses that the proof did not use may have gone into the interpolant. */
const MOST_UNUSED = 3000;

/** The side's clauses of the formulas that the proof uses, the definitions that those rely on, and other ground clauses. */
export function premisesOf(
  side: Side,
  { entailment, clauses, clausification }: Proof,
  instances: readonly Instance[],
): number[] {
  const own = clauses.filter(servesSide(entailment, side));
  const used = new Set(instances.map(({ clause }) => or(clause.literals)));
  const origins = new Set<unknown>(own.filter(({ literals }) => used.has(or(literals))).map(statementOf));
  const chosen = new Set(own.filter((clause) => origins.has(statementOf(clause))));
  const definitions = new Map<Functor, Clause[]>();
  const definersIn = ({ literals }: Clause): Functor[] =>
    literals.map((literal) => atomOf(literal).symbol).filter(({ origin }) => origin === 'definer');
  // A definer is defined by the first formula that has it.
  for (const clause of own) {
    for (const definer of definersIn(clause)) {
      const earlier = definitions.get(definer);
      if (!earlier) definitions.set(definer, [clause]);
      else if (statementOf(earlier[0]) === statementOf(clause)) earlier.push(clause);
    }
  }
  for (const clause of chosen) {
    for (const definer of definersIn(clause)) {
      for (const other of definitions.get(definer) ?? []) chosen.add(other);
      definitions.delete(definer);
    }
  }
  const unused = own.filter((clause) => !chosen.has(clause) && clause.literals.every(({ ground }) => ground));
  if (clausification.kind === 'craig' && unused.length <= MOST_UNUSED) for (const clause of unused) chosen.add(clause);
  return clauses.flatMap((clause, at) => (chosen.has(clause) ? [at] : []));
}

const statementOf = (clause: Clause): unknown => ('name' in clause.origin ? clause.origin.name : clause);

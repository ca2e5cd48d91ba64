import { atomOf, formulasOf } from '@craigtab/syntax';
import { areGround } from '@craigtab/tableau';
import type { Features, ProblemClass } from '../backends/profile.ts';
import type { Job } from '../pipeline/job.ts';

export function featuresOf(job: Job): Features {
  // The other kinds refuse a theory as they clausify it.
  if (job.hasTheory && (job.settings.kind ?? 'craig') === 'craig')
    return { formulas: formulasOf(job.entailment).length, problemClass: 'arithmetic' };
  if (job.isLarge) {
    const formulas = formulasOf(job.entailment);
    return { formulas: formulas.length, problemClass: formulas.every(({ ground }) => ground) ? 'ground' : 'large' };
  }
  const { clauses: all, clausification } = job.problem();
  const clauses = all.filter(({ origin }) => 'name' in origin);
  const atoms = clauses.flatMap(({ literals }) => literals.map(atomOf));
  const classOf = (): ProblemClass => {
    if (clausification.kind !== 'craig') return clausification.kind;
    if (areGround(all)) return clauses.length < all.length ? 'groundEquality' : 'ground';
    if (atoms.length === clauses.length && atoms.every(({ symbol }) => symbol.origin === 'equality'))
      return 'equational';
    return atoms.every(({ args }) => args.every(({ depth }) => depth === 0)) ? 'functionFree' : 'general';
  };
  return { formulas: new Set(clauses.map(({ origin }) => origin)).size, problemClass: classOf() };
}

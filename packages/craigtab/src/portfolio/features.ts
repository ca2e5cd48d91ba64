import { atomOf, formulasOf } from '@craigtab/syntax';
import { areGround } from '@craigtab/tableau';
import type { KindName } from '../options.ts';
import type { Job } from '../pipeline/job.ts';

/** What one pass tells about a problem. The axioms of equality are left out. */
export interface Features {
  readonly kind: KindName | undefined;
  readonly formulas: number;
  readonly ground: boolean;
  /** Just loading it takes each prover seconds. The features below are then not looked at. */
  readonly large: boolean;
  readonly equality?: boolean;
  /** No function has arguments, so there are finitely many ground instances. */
  readonly functionFree?: boolean;
  /** Every clause is one equation or one negated equation. */
  readonly equational?: boolean;
}

export function featuresOf(job: Job): Features {
  const { kind } = job.settings;
  if (job.isLarge) {
    const formulas = formulasOf(job.entailment);
    return { kind, large: true, formulas: formulas.length, ground: formulas.every(({ ground }) => ground) };
  }
  const all = job.clauses();
  const clauses = all.filter(({ origin }) => 'name' in origin);
  const atoms = clauses.flatMap(({ literals }) => literals.map(atomOf));
  return {
    kind,
    large: false,
    formulas: new Set(clauses.map(({ origin }) => origin)).size,
    ground: areGround(all),
    equality: clauses.length < all.length,
    functionFree: atoms.every(({ args }) => args.every(({ depth }) => depth === 0)),
    equational: atoms.length === clauses.length && atoms.every(({ symbol }) => symbol.origin === 'equality'),
  };
}

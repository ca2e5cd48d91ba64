import { atomOf } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import { areGround } from '@craigtab/tableau';
import type { KindName } from '../options.ts';

/** What one pass over the clauses tells about a problem. The axioms of equality are left out. */
export interface Features {
  readonly kind: KindName | undefined;
  readonly formulas: number;
  readonly ground: boolean;
  readonly equality: boolean;
  /** No function has arguments, so there are finitely many ground instances. */
  readonly functionFree: boolean;

  /** Every clause is one equation or one negated equation. */
  readonly equational: boolean;
}

export function featuresOf(all: readonly Clause[], kind: KindName | undefined): Features {
  const clauses = all.filter(({ origin }) => 'name' in origin);
  const atoms = clauses.flatMap(({ literals }) => literals.map(atomOf));
  return {
    kind,
    formulas: new Set(clauses.map(({ origin }) => origin)).size,
    ground: areGround(all),
    equality: clauses.length < all.length,
    functionFree: atoms.every(({ args }) => args.every(({ depth }) => depth === 0)),

    equational: atoms.length === clauses.length && atoms.every(({ symbol }) => symbol.origin === 'equality'),
  };
}

import { type ClausifyOptions, clausify } from '@craigtab/clausify';
import type { ClausalProblem } from '@craigtab/extract';
import type { Entailment, Statement } from '@craigtab/syntax';
import { type Clause, checkTableau, type Side, type SidedTableau, subtableaux } from '@craigtab/tableau';
import { KINDS, type KindName } from './kinds.ts';

/** How a problem became clauses. The same problem and record always give the same clauses. */
export interface Clausification {
  readonly kind: KindName;
  readonly definitions?: ClausifyOptions['definitions'];
  readonly equalitySide?: Side;
  /** The statements that were used, by their positions in F, the background and ¬G, one after another. By default all. */
  readonly statements?: readonly number[];
}

export interface Clausified extends ClausalProblem {
  readonly clausification: Clausification;
}

/** A ground tableau that the checker has passed. Only `checkProof` makes one. */
export interface Proof extends Clausified {
  readonly tableau: SidedTableau;
}

/** The statements at these positions. An interpolant for a part of a problem is one for the whole. */
export function partOf(whole: Entailment, positions?: readonly number[]): Entailment {
  if (!positions) return whole;
  const chosen = new Set(positions);
  let next = 0;
  const among = (statements: readonly Statement[]): Statement[] => statements.filter(() => chosen.has(next++));
  return { left: among(whole.left), background: among(whole.background), right: among(whole.right) };
}

export function clausified(
  whole: Entailment,
  clausification: Clausification,
  options: Pick<ClausifyOptions, 'checkpoint' | 'memory'>,
): Clausified {
  const { kind, definitions, equalitySide, statements } = clausification;
  const entailment = partOf(whole, statements);
  return {
    entailment,
    clausification,
    clauses: KINDS[kind].clausify(entailment, { definitions, equalitySide, ...options }),
  };
}

/** The problem where each side also has all axioms of equality for its own symbols. They are valid, so nothing is added. */
export function withAllAxioms({ entailment, clausification, clauses }: Clausified): Clausified {
  const beside = clauses.filter(({ origin }) => origin.kind !== 'equality');
  const all: readonly Clause[] = clausify({ left: [], right: [], background: [] }, { beside, equalitySide: 'both' });
  return {
    entailment,
    clausification,
    clauses: [...clauses, ...all.filter(({ origin }) => origin.kind === 'equality')],
  };
}

/** Throws unless the tableau is ground and closed, and has only cuts and instances of the problem's clauses. */
export function checkProof({ entailment, clausification, clauses }: Clausified, tableau: SidedTableau): Proof {
  checkTableau(tableau, clauses);
  if (!subtableaux(tableau).every(({ children }) => children.every(({ literal }) => literal.ground)))
    throw new Error('The tableau has a variable.');
  return { entailment, clausification, clauses, tableau };
}

import type { Clausification, Entailed, Extracted } from '@craigtab/certify';
import { writeFormula } from '@craigtab/syntax';
import { type Side, type TableauJson, tableauToJson } from '@craigtab/tableau';

/** The evidence that a formula is an interpolant, as JSON data. It has either an `extraction` or `entailments`. */
export interface Certificate {
  readonly format: 'craigtab-certificate';
  readonly version: 1;
  /** The names of the formulas of F, if the problem's own sides do not count. */
  readonly left?: readonly string[];
  readonly clausification: Clausification;
  /** A formula in craigtab's JSON. */
  readonly interpolant: unknown;
  /** The tableau that the interpolant is extracted and lifted from. */
  readonly extraction?: { readonly tableau: TableauJson; readonly constantSide?: Side };
  /** The tableaux for F ⊨ H and H ⊨ G, each with the positions of the problem's clauses that it may use. */
  readonly entailments?: Readonly<
    Record<Side, { readonly premises: readonly number[]; readonly tableau: TableauJson }>
  >;
}

export function certificateOf(certified: Extracted | Entailed): Certificate {
  const head = {
    format: 'craigtab-certificate',
    version: 1,
    interpolant: JSON.parse(writeFormula(certified.interpolant, 'json')),
  } as const;
  if ('proof' in certified) {
    const { proof, constantSide } = certified;
    return {
      ...head,
      clausification: proof.clausification,
      extraction: { tableau: tableauToJson(proof.tableau, proof.clauses), constantSide },
    };
  }
  const [left, right] = [certified.halves.left, certified.halves.right].map(({ premises, tableau, clauses }) => ({
    premises,
    tableau: tableauToJson(tableau, clauses),
  }));
  return { ...head, clausification: certified.problem.clausification, entailments: { left, right } };
}

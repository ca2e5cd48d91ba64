/** For the commands whose result is a tableau. */
import { writePieTableau } from '@craigtab/import-prolog';
import type { Entailment } from '@craigtab/syntax';
import { checkTableau, tableauToJson } from '@craigtab/tableau';
import { interpolate, type KindName, type Proved, type ProveOptions, type ProveResult, prove } from 'craigtab';

export const TABLEAU_FORMATS = ['json', 'prolog', 'svg', 'dot', 'forest'] as const;

/** A tableau for the clauses that a kind of interpolant starts from. */
export function proofFor(kind: KindName, entailment: Entailment, options: ProveOptions): Promise<ProveResult> {
  return kind === 'craig' ? prove(entailment, options) : interpolate(entailment, { ...options, kind, effort: 0 });
}

/** The tableau as JSON, a Prolog term, an outline or a picture. A picture has the partial interpolant at each node. */
export async function writeTableau({ tableau, clauses, clausification }: Proved, to: string): Promise<string> {
  checkTableau(tableau, clauses);
  if (to === 'json') return JSON.stringify(tableauToJson(tableau, clauses, clausification));
  if (to === 'prolog') return writePieTableau(tableau);
  const { drawingOf, toForest, toGraphviz, toOutline, toSvg } = await import('@craigtab/draw');
  if (to === 'text') return toOutline(drawingOf(tableau, { clauses }));
  const { partialInterpolants } = await import('@craigtab/interpolate');
  const notes = partialInterpolants(tableau, clauses);
  if (to === 'forest') return toForest(drawingOf(tableau, { notes, clauses, notation: 'latex' }));
  return (to === 'svg' ? toSvg : toGraphviz)(drawingOf(tableau, { notes, clauses }));
}

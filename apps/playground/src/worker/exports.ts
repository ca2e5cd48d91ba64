import { drawingOf, toSvg } from '@craigtab/draw';
import { writePieFormula } from '@craigtab/import-prolog';
import { partialInterpolants } from '@craigtab/interpolate';
import { type Formula, writeFormula, writeProblem } from '@craigtab/syntax';
import type { Interpolated, Proved } from 'craigtab';
import type { Exported } from '../outcome.ts';

/** By the name of a form, the way to write it. */
export type Exports = ReadonlyMap<string, () => Exported>;

/** The tableau that the result was extracted from, if there is one. */
export const shownTableau = (proof: Proved | Interpolated): Proved['tableau'] =>
  'trace' in proof && proof.clausification.kind === 'craig' ? proof.trace.purified : proof.tableau;

export function exportsOf(formula: Formula, proof: Proved | Interpolated, hasCertificate: boolean): Exports {
  const [tableau, { clauses }] = [shownTableau(proof), proof];
  const writers: [form: string, name: string, write: () => string][] = [
    ['Text', 'result.txt', () => writeFormula(formula)],
    ['TPTP', 'result.p', () => writeProblem({ statements: [{ name: 'result', role: 'plain', formula }] }, 'tptp')],
    ['SMT-LIB', 'result.smt2', () => writeFormula(formula, 'smtlib')],
    ['Prolog', 'result.pl', () => writePieFormula(formula)],
    ['LaTeX', 'result.tex', () => writeFormula(formula, 'latex')],
    ['JSON', 'result.json', () => writeFormula(formula, 'json')],
    [
      'Picture',
      'tableau.svg',
      () => toSvg(drawingOf(tableau, { clauses, notes: partialInterpolants(tableau, clauses) })),
    ],
  ];
  if (hasCertificate && 'toCertificate' in proof)
    writers.push(['Certificate', 'certificate.json', () => JSON.stringify(proof.toCertificate())]);
  return new Map(writers.map(([form, name, write]) => [form, () => ({ name, text: `${write().trimEnd()}\n` })]));
}

import { type DrawingOptions, drawingOf, toOutline } from '@craigtab/draw';
import { craigInterpolant, ipol } from '@craigtab/interpolate';
import { type Formula, LimitError, writeFormula, writeTerm } from '@craigtab/syntax';
import type { SidedTableau } from '@craigtab/tableau';
import type { Choices, Interpolated, KindName, Proved } from 'craigtab';
import { describeClauses } from './clauses.ts';

const LARGEST_STAGE = 2000;
const LARGEST_NOTE = 16;
const MOST_LINES = 400;
const LEGEND = '✕ marks a leaf with the side of its target';

const section = (title: string, body: string): string => `${title}\n${body.replace(/^/gm, '  ')}\n`;

const clausesSection = ({ clauses }: Proved): string =>
  section('Clauses of F (L) and of ¬G (R)', describeClauses(clauses));

/** A formula, or its size if it would not fit on a page. */
const brief = (formula: Formula): string =>
  formula.size > LARGEST_STAGE ? `(${formula.size} atoms)` : writeFormula(formula);

function describeTableau(tableau: SidedTableau, notes?: DrawingOptions['notes']): string {
  try {
    const lines = toOutline(drawingOf(tableau, { notes, notation: 'text' }))
      .split('\n')
      .slice(0, -1);
    if (lines.length > MOST_LINES)
      lines.splice(MOST_LINES, Infinity, `… cut short after ${MOST_LINES} nodes; prove --to json saves them all`);
    return lines.join('\n') || '(the empty clause)';
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return `${error.message} prove --to json saves them all.`;
  }
}

/** The partial interpolants that fit on a line. */
function shortValues(root: SidedTableau): DrawingOptions['notes'] {
  const value = ipol(root);
  return {
    below: (tableau) => (value(tableau).size <= LARGEST_NOTE ? value(tableau) : undefined),
    leaf: (node, side) => value({ ...root, side }, node),
  };
}

export function explainProof(result: Proved): string {
  return [
    clausesSection(result),
    section(`Tableau from ${result.backend}; ${LEGEND}`, describeTableau(result.tableau)),
  ].join('\n');
}

/** The stages of the paper's method. The result that follows them may be smaller than the last. */
export function explainInterpolation(result: Interpolated, choices: Choices & { kind: KindName }): string {
  const { tableau, backend } = result;
  // The other kinds convert the tableau first, and extract in a way of their own.
  if (choices.kind !== 'craig')
    return `${explainProof(result)}\nInterpolant (craigtab convert shows the steps between)`;
  const constantSide = choices.constantSide ?? (choices.prefer === 'weak' ? 'left' : undefined);
  const { formula, groundInterpolant, lifted } = craigInterpolant(tableau, result, { constantSide });
  const terms = lifted.map(
    ({ quantifier, variable, term }) =>
      `${quantifier} ${variable.name} for ${term.size > LARGEST_STAGE ? `(${term.size} symbols)` : writeTerm(term)}`,
  );
  return [
    clausesSection(result),
    section(
      `Tableau from ${backend}, with partial interpolants; ${LEGEND}`,
      describeTableau(tableau, shortValues(tableau)),
    ),
    section('Ground interpolant', brief(groundInterpolant)),
    section('Lifted terms', terms.join('\n') || '(none)'),
    ...(formula === result.interpolant ? [] : [section('Before it was made smaller', brief(formula))]),
    'Interpolant',
  ].join('\n');
}

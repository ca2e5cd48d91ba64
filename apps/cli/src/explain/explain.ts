import { type DrawingOptions, drawingOf, legendOf, toOutline, withPaperNames } from '@craigtab/draw';
import { type Formula, LimitError, writeFormula, writeTerm } from '@craigtab/syntax';
import type { SidedTableau } from '@craigtab/tableau';
import type { Interpolated, Proved, Trace } from 'craigtab';
import { describeClauses } from './clauses.ts';

const LARGEST_STAGE = 2000;
const LARGEST_NOTE = 16;
const MOST_LINES = 400;
const LEGEND = '✕ marks a leaf with the side of its target';

const MARKS = { cut: '(cut)', lemma: '(farkas), (split), …', weight: '×n', shared: '#n' };

const section = (title: string, body: string): string => `${title}\n${body.replace(/^/gm, '  ')}\n`;

const clausesSection = ({ clauses }: Proved): string =>
  section('Clauses of F (L) and of ¬G (R)', describeClauses(clauses, withPaperNames(clauses)));

/** A formula, or its size if it would not fit on a page. */
const brief = (formula: Formula): string =>
  formula.size > LARGEST_STAGE ? `(${formula.size} atoms)` : writeFormula(formula);

function describeTableau(tableau: SidedTableau, { clauses }: Proved, notes?: DrawingOptions['notes']): string {
  try {
    const drawing = drawingOf(tableau, { notes, clauses, notation: 'text' });
    const lines = toOutline(drawing).split('\n').slice(0, -1);
    if (lines.length > MOST_LINES)
      lines.splice(MOST_LINES, Infinity, `… cut short after ${MOST_LINES} nodes; prove --to json saves them all`);
    lines.push(...legendOf(drawing).map(({ mark, meaning }) => `${MARKS[mark]}: ${meaning}`));
    return lines.join('\n') || '(the empty clause)';
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return `${error.message} prove --to json saves them all.`;
  }
}

/** The partial interpolants that fit on a line. */
function shortValues({ below, leaf }: NonNullable<Trace['values']>): DrawingOptions['notes'] {
  return { below: (tableau) => ((below(tableau)?.size ?? 0) <= LARGEST_NOTE ? below(tableau) : undefined), leaf };
}

export function explainProof(result: Proved): string {
  return [
    clausesSection(result),
    section(`Tableau from ${result.backend}; ${LEGEND}`, describeTableau(result.tableau, result)),
  ].join('\n');
}

const CERTIFIED_BY = {
  extraction: 'It is extracted and lifted from the checked tableau.',
  entailments: 'F ⊨ H and H ⊨ G have a checked tableau each.',
};

/** The stages that led to the result, as its trace has them. */
export function explainInterpolation(result: Interpolated): string {
  const { purified, values, groundInterpolant, lifted, formula, improvements, certifiedBy } = result.trace;
  const terms = lifted.map(
    ({ quantifier, variable, term }) =>
      `${quantifier} ${variable.name} for ${term.size > LARGEST_STAGE ? `(${term.size} symbols)` : writeTerm(term)}`,
  );
  const steps = new Map(improvements.map((each) => [each.step, each.formula.size]));
  const made = `${purified === result.tableau ? '' : ', converted'}${values ? ', with partial interpolants' : ''}`;
  return [
    clausesSection(result),
    section(
      `Tableau from ${result.backend}${made}; ${LEGEND}`,
      describeTableau(purified, result, values && shortValues(values)),
    ),
    ...(groundInterpolant
      ? [section('Ground interpolant', brief(groundInterpolant)), section('Lifted terms', terms.join('\n') || '(none)')]
      : []),
    ...(steps.size === 0
      ? []
      : [
          section('Before it was made smaller', brief(formula)),
          section('Atoms after each step', [...steps].map(([step, size]) => `${step}: ${size}`).join('\n')),
        ]),
    section('Certificate', CERTIFIED_BY[certifiedBy]),
    'Interpolant',
  ].join('\n');
}

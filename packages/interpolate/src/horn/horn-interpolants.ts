/**
 * If F is Horn, then F ⊨ G has a Craig-Lyndon interpolant that is Horn, whatever G is (the paper's `thm-ipol-horn`).
 * Its ground clauses come from a positive hyper tableau, and lifting keeps their form.
 */
import { type ConversionOptions, positiveHyper } from '@craigtab/convert';
import {
  and,
  atomOf,
  conjoin,
  FALSE,
  type Formula,
  fold,
  implies,
  isLiteral,
  not,
  or,
  quantified,
  sharedVocabulary,
  subformulasOf,
  TRUE,
  withParts,
} from '@craigtab/syntax';
import type { SidedTableau } from '@craigtab/tableau';
import type { ClausalProblem, CraigOptions } from '../craig/craig-interpolant.ts';
import { lift, ownerAmong } from '../craig/lift.ts';
import { miniscope } from '../craig/miniscope.ts';
import { simplify } from '../craig/simplify.ts';
import { droppingParts, type Form, type Prover } from '../drop-parts.ts';
import { readableVariables } from '../readable-variables.ts';
import { usedPart } from '../used-part.ts';
import { hornClauses } from './horn-clauses.ts';

/**
 * Horn interpolants from any closed ground tableau whose left clauses are Horn. With a prover, smaller ones follow the
 * first, and `undefined` marks the end of a turn.
 */
export function hornInterpolants(
  tableau: SidedTableau,
  { entailment, clauses }: ClausalProblem,
  options: CraigOptions & ConversionOptions & { readonly proves?: Prover } = {},
): Generator<Formula | undefined, void> {
  const { checkpoint, constantSide, proves } = options;
  const ground = hornClauses(positiveHyper(tableau, options), checkpoint).map(({ premises, conclusion }) =>
    or([...premises.map(not), ...(conclusion ? [conclusion] : [])]),
  );
  const owner = ownerAmong(clauses, sharedVocabulary(entailment), constantSide);
  const { matrix, lifted } = lift(simplify(and(ground), checkpoint), owner, { checkpoint });
  const referee = proves && { proves, sides: usedPart(tableau, entailment) };
  return droppingParts(readableVariables(miniscope(lifted, matrix, checkpoint)), HORN, referee);
}

const HORN: Form = {
  relativized: false,
  simplified: (sentence) => readableVariables(flattened(sentence)),
  written: (sentence) =>
    fold<Formula, Formula>(sentence, subformulasOf, (formula, parts) => {
      if (isLiteral(formula) || formula === FALSE) return formula;
      if (formula.kind !== 'or') return withParts(formula, parts);
      const premises = and(parts.flatMap((part) => (isLiteral(part) && part.kind === 'not' ? [atomOf(part)] : [])));
      const conclusion = parts.find(({ kind }) => kind === 'atom');
      return conclusion ? implies(premises, conclusion) : not(premises);
    }),
};

function flattened(sentence: Formula): Formula {
  return fold<Formula, Formula>(sentence, subformulasOf, (formula, parts) => {
    if (formula.kind === 'and') return conjoin(parts);
    if (formula.kind !== 'forall' && formula.kind !== 'exists') return formula;
    return parts[0] === TRUE || parts[0] === FALSE ? parts[0] : quantified(formula.kind, formula.variables, parts[0]);
  });
}

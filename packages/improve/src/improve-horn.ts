/** The steps for a Horn interpolant. Each keeps it a conjunction of Horn clauses under quantifiers. */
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
  quantified,
  subformulasOf,
  TRUE,
  withParts,
} from '@craigtab/syntax';
import { readableVariables } from './formulas/readable-variables.ts';
import { type Improvements, named, type Proof, type SmallOptions } from './improvement.ts';
import { droppingParts, type Form } from './steps/drop-parts.ts';
import { simplified } from './steps/simplified.ts';
import { usedPart } from './used-part.ts';

/** `ground` is the conjunction of the extracted clauses. */
export function* improveHorn(ground: Formula, proof: Proof, options: Omit<SmallOptions, 'createSolver'>): Improvements {
  const { proves } = options;
  const first = readableVariables(simplified(ground, proof, options).formula);
  yield { step: 'simplify', formula: HORN.written(first), basis: { ground } };
  if (proves)
    yield* named(
      'drop parts',
      droppingParts(first, HORN, { proves, sides: usedPart(proof.tableau, proof.entailment) }),
      () => ({ ground }),
    );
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

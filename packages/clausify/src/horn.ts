import { type Entailment, formulasOf, InputError, theoriesIn } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import { type ClausifyOptions, clausify } from './clausify.ts';

/**
 * The clauses for a Horn interpolant: no left clause has two positive literals. The background joins the right side,
 * where it need not be Horn. If a formula of F has no such clauses, an `InputError` names it.
 */
export function clausifyHorn({ left, right, background }: Entailment, options: ClausifyOptions = {}): Clause[] {
  const [theory] = theoriesIn(formulasOf({ left, right, background }));
  if (theory) throw new InputError(`Horn interpolants are not supported with ${theory}: that theory is not Horn.`);
  const sides = { left, right: [...background, ...right], background: [] };
  const clauses = clausify(sides, options);
  if (!clauses.some(breaksHorn)) return clauses;
  // One definer for a subformula and for its negation can spoil a Horn formula, so the verdict rests on distribution.
  const distributed = clausify(sides, { ...options, definitions: 'sparing' });
  const origin = distributed.find(breaksHorn)?.origin;
  if (origin?.kind !== 'formula') return distributed;
  throw new InputError(
    `The formula ${JSON.stringify(origin.name)} is not Horn: one of its clauses has more than one positive literal. ` +
      'A Horn interpolant needs a left side that is Horn.',
    left.find(({ name }) => name === origin.name)?.location,
  );
}

const breaksHorn = ({ side, literals }: Clause): boolean =>
  side === 'left' && literals.filter(({ kind }) => kind === 'atom').length > 1;

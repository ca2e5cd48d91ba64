import {
  type Entailment,
  entailmentOf,
  type Functor,
  InputError,
  joinSides,
  type Problem,
  symbolsOf,
  theoriesIn,
  type Warning,
} from '@craigtab/syntax';
import { parse } from 'craigtab';
import type { Question } from '../question.ts';

export const listed = (names: string): string[] => names.split(',').flatMap((name) => name.trim() || []);

/** The sides in the two editors. With G left empty, the first holds the whole problem, as a file would. */
export async function readEntailment({ f, g, left }: Question, warnings: Warning[]): Promise<Entailment> {
  const read = async (
    text: string,
    file: string,
    loneFormula?: 'axiom',
    symbols?: Iterable<Functor>,
  ): Promise<Problem> => {
    const problem = await parse(text, { file, loneFormula, symbols });
    for (const warning of problem.warnings ?? []) warnings.push(warning);
    return problem;
  };
  if (!g.trim()) return entailmentOf(await read(f, 'f'), left.trim() ? listed(left) : undefined);
  if (left.trim())
    throw new InputError('To choose F by name, put the whole problem into the first editor and leave G empty.');
  const first = await read(f, 'f', 'axiom');
  // Declarations of numbers and arrays hold for both editors.
  const formulas = first.statements.map(({ formula }) => formula);
  return entailmentOf(
    joinSides(first, await read(g, 'g', undefined, theoriesIn(formulas).length > 0 ? symbolsOf(formulas) : [])),
  );
}

export const readTheory = ({ f }: Question): Promise<Problem> => parse(f, { file: 'f', loneFormula: 'axiom' });

import { type Entailment, entailmentOf, joinSides, type Problem, type Warning } from '@craigtab/syntax';
import { parse } from 'craigtab';
import type { Question } from '../question.ts';

/** The sides in the two editors. With G left empty, the first holds the whole problem, as a file would. */
export async function readEntailment({ f, g }: Question, warnings: Warning[]): Promise<Entailment> {
  const read = async (text: string, file: string, loneFormula?: 'axiom'): Promise<Problem> => {
    const problem = await parse(text, { file, loneFormula });
    for (const warning of problem.warnings ?? []) warnings.push(warning);
    return problem;
  };
  return entailmentOf(g.trim() ? joinSides(await read(f, 'f', 'axiom'), await read(g, 'g')) : await read(f, 'f'));
}

export const readTheory = ({ f }: Question): Promise<Problem> => parse(f, { file: 'f', loneFormula: 'axiom' });

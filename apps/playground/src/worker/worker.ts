/** The thread that reads, proves and converts. The page ends it to stop a search. */
import { InputError, LimitError, type Warning } from '@craigtab/syntax';
import { expose } from 'comlink';
import { listBackends, type Progress } from 'craigtab';
import type { Exported, Fault, Outcome, Stage } from '../outcome.ts';
import type { Question } from '../question.ts';
import { answer } from './answer.ts';
import type { Exports } from './exports.ts';
import { readEntailment, readTheory } from './read.ts';
import { stagesOf } from './stages.ts';

/** The page has a Stop button, so this only keeps a forgotten tab from searching for good. */
const SECONDS = 120;

let stages: ((index: number) => Stage) | undefined;
let written: Exports | undefined;

function faultOf(error: unknown): Fault {
  if (error instanceof InputError) return { message: error.message, location: error.location };
  if (error instanceof LimitError) return { message: error.message };
  throw error;
}

const calls = {
  async run(question: Question, onProgress: (progress: Progress) => void): Promise<Outcome> {
    const warnings: Warning[] = [];
    const prover = question.prover === 'portfolio' ? undefined : question.prover;
    const options = { prover, timeout: SECONDS, onProgress, onWarning: (warning: Warning) => warnings.push(warning) };
    try {
      const { proof, exports, ...outcome } = await answer(question, options, warnings);
      stages = proof && stagesOf(proof);
      written = exports;
      return { ...outcome, warnings, forms: exports && [...exports.keys()] };
    } catch (error) {
      return {
        status: 'error',
        title: error instanceof InputError ? 'Error in the input' : 'Too large',
        fault: faultOf(error),
      };
    }
  },

  /** The first syntax error, if there is one. */
  async read(question: Question): Promise<Fault | undefined> {
    try {
      if (question.task === 'plan') (await import('@craigtab/reformulate')).parsePlanProblem(question.f, { file: 'f' });
      else if (question.task === 'define' || question.task === 'project') await readTheory(question);
      else if (question.task !== 'smt') await readEntailment(question, []);
      return undefined;
    } catch (error) {
      return faultOf(error);
    }
  },

  /** A stage of the last proof. */
  stage(index: number): Stage {
    try {
      return stages?.(index) ?? { message: 'There is no proof.' };
    } catch (error) {
      return faultOf(error);
    }
  },

  /** A form of the last result. */
  exported(form: string): Exported | Fault {
    try {
      return written?.get(form)?.() ?? { message: 'There is no result.' };
    } catch (error) {
      return faultOf(error);
    }
  },

  async backends(): Promise<{ name: string; description: string }[]> {
    const all = await listBackends();
    return all.filter(({ unavailable }) => !unavailable).map(({ name, description }) => ({ name, description }));
  },
};

export type Calls = typeof calls;

expose(calls);

import {
  type Checkpoint,
  type Entailment,
  formulasOf,
  LimitError,
  type Model,
  satisfies,
  symbolsOf,
} from '@craigtab/syntax';
import { isBuiltIn } from '../backends/registry.ts';
import type { Attempt } from '../portfolio/attempt.ts';
import type { Job } from './job.ts';
import type { Report } from './report.ts';
import { restrictModel } from './restrict-model.ts';
import { type Control, RunningAttempt } from './running-attempt.ts';

/** The turns that a model is searched for, once it is known that F does not entail G. */
const MODEL_TURNS = 400;
const MOST_EVALUATION_STEPS = 3_000_000;

/** Reports that F does not entail G, with a model only if the original formulas have been evaluated in it. */
export async function* disproof(
  job: Job,
  attempt: Attempt,
  offered: Model | undefined,
  control: Control,
): AsyncGenerator<Report, void> {
  const disproved = { kind: 'disproved', backend: attempt.name } as const;
  const verdict = offered && evaluate(offered, job.entailment, control.checkpoint);
  if (verdict === false && !isBuiltIn(attempt.use)) throw new Error('its model does not make the formulas true');
  yield offered && verdict ? { ...disproved, model: restrictModel(offered, job.entailment) } : disproved;
  if (!verdict && attempt.use !== 'models') {
    const finder = new RunningAttempt(
      { name: 'models', use: 'models', share: 1, turns: MODEL_TURNS },
      job,
      control,
      new Map(),
    );
    let step = await finder.turn();
    for (; !step.done; step = await finder.turn()) yield { kind: 'progress', stage: 'countermodel' };
    const model = step.value.status === 'satisfiable' ? step.value.model : undefined;
    if (model && evaluate(model, job.entailment, control.checkpoint))
      yield { ...disproved, model: restrictModel(model, job.entailment) };
  }
  yield { kind: 'settled' };
}

/** Whether F is true in the model and G false; nothing if that takes too long to tell. */
function evaluate(model: Model, entailment: Entailment, checkpoint: Checkpoint): boolean | undefined {
  const formulas = formulasOf(entailment);
  const objects = [...symbolsOf(formulas)].filter(({ origin }) => origin === 'distinct');
  const values = objects.map((object) => {
    const table = model.tables.get(object);
    return `${object.sort} ${table?.rows[0]?.[0] ?? table?.otherwise ?? 0}`;
  });
  if (new Set(values).size < objects.length) return undefined;
  const tooLong = new LimitError('The model is too large to evaluate.', 'size');
  let steps = 0;
  try {
    return satisfies(model, formulas, () => {
      if (++steps > MOST_EVALUATION_STEPS) throw tooLong;
      if (steps % 1024 === 0) checkpoint();
    });
  } catch (error) {
    if (error === tooLong) return undefined;
    throw error;
  }
}

import { boundMerger } from '@craigtab/bounds';
import { negationNormal, tidy, withImplications } from '@craigtab/improve';
import {
  and,
  didYouMean,
  entailmentOf,
  type Formula,
  type Functor,
  InputError,
  LimitError,
  negate,
  type Problem,
  type Statement,
  symbolsOf,
} from '@craigtab/syntax';
import { host } from '#host';
import { interpolate } from '../interpolate.ts';
import { parse } from '../parse.ts';
import { solveOnce } from '../pipeline/solve.ts';
import { eliminationHelpers } from '../pipeline/stages/elimination-helpers.ts';
import type { Undecided } from '../results.ts';
import { type SharedTime, shareTime } from '../share-time.ts';
import { forgetting } from './forgetting.ts';
import type { ProjectOptions, ProjectResult } from './project-types.ts';

const MOST_ATOMS = 100_000;
/** For the search of a smaller equivalent. */
const TURNS_FOR_SMALLER = 100;
const STEPS_PER_BREATH = 20;

const stated = (name: string, formula: Formula): Statement[] => [{ name, role: 'axiom', formula }];
const undecided = (status: Undecided['status'], reason: string): Undecided => ({
  status,
  reason,
  statistics: { seconds: {}, inferences: 0 },
});

export async function findProjection(input: string | Problem, options: ProjectOptions): Promise<ProjectResult> {
  const time = shareTime(options);
  const problem = typeof input === 'string' ? await parse(input, { loneFormula: 'axiom' }) : input;
  if (typeof input === 'string') for (const warning of problem.warnings ?? []) options.onWarning?.(warning);
  const { formula, background } = formulaOf(problem, options);
  const dropped = droppedFrom(formula, options.keep);
  const signed = (each: Formula): Formula => (options.weakest ? boundMerger()(negationNormal(negate(each))) : each);
  let strongest: Formula | Functor;
  try {
    strongest = await eliminated(and([signed(formula), ...background.map((each) => each.formula)]), dropped, time);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return undecided(error.limit === 'time' ? 'timeout' : 'gave-up', error.message);
  }
  if (!('kind' in strongest)) {
    const why = strongest.sort === '$o' ? "Ackermann's lemma does not apply to it" : 'it has a variable in an argument';
    return undecided('gave-up', `${strongest.name} cannot be eliminated: ${why}. There may be no first-order result.`);
  }
  const projection = withImplications(signed(await smaller(strongest, time)));
  const foreign = [...symbolsOf([projection])].find(
    (symbol) => dropped.has(symbol) || /^(skolem|definer)$/.test(symbol.origin),
  );
  if (foreign) throw new Error(`The projection has the symbol ${foreign.name}.`);
  const [premise, conclusion] = options.weakest ? [projection, formula] : [formula, projection];
  const entailment = { left: stated('premise', premise), right: stated('conclusion', negate(conclusion)), background };
  const result = await solveOnce(entailment, {}, time.options());
  if (result.status === 'disproved') throw new Error('The projection has a countermodel.');
  return result.status === 'proved' ? { ...result, projection } : result;
}

/** All that the problem asserts. The readers take a text of one formula for a conjecture, so that one counts too. */
function formulaOf(
  { name, statements }: Problem,
  { onWarning }: ProjectOptions,
): { formula: Formula; background: readonly Statement[] } {
  const asserted = statements.filter(({ role }) => role !== 'conjecture' || statements.length === 1);
  const conjecture = statements.find((statement) => !asserted.includes(statement));
  if (conjecture)
    onWarning?.({ message: 'A conjecture is no part of F, and is left out.', location: conjecture.location });
  const { right, background } = entailmentOf(
    { name, statements: asserted.map((each) => ({ ...each, role: 'axiom' })) },
    [],
  );
  return { formula: and(right.map(({ formula }) => formula)), background };
}

function droppedFrom(formula: Formula, keep: readonly string[]): Set<Functor> {
  const symbols = [...symbolsOf([formula])].filter(({ origin }) => origin === 'user');
  const isNamed = ({ name, arity }: Functor, given: string): boolean =>
    [name, `'${name}'`].some((own) => given === own || given === `${own}/${arity}`);
  const unknown = keep.find((given) => !symbols.some((symbol) => isNamed(symbol, given)));
  if (unknown !== undefined)
    throw new InputError(
      `The formula has no symbol ${JSON.stringify(unknown)}.${didYouMean(
        unknown,
        symbols.map(({ name }) => name),
      )}`,
    );
  return new Set(symbols.filter((symbol) => !keep.some((given) => isNamed(symbol, given))));
}

async function eliminated(
  formula: Formula,
  dropped: ReadonlySet<Functor>,
  time: SharedTime<ProjectOptions>,
): Promise<Formula | Functor> {
  const { signal = new AbortController().signal } = time.options();
  const helpers = await eliminationHelpers(
    () => ({ signal, seconds: time.options().timeout }),
    Number.POSITIVE_INFINITY,
    MOST_ATOMS,
  );
  const steps = forgetting(formula, dropped, helpers);
  for (let [step, count] = [steps.next(), 1]; ; step = steps.next()) {
    if (step.done) return 'kind' in step.value ? tidy(step.value) : step.value;
    time.checkpoint();
    if (count++ % STEPS_PER_BREATH === 0) await host.breathe();
  }
}

/** What stands between a formula and itself is equivalent to it, and certified so. */
async function smaller(formula: Formula, time: SharedTime<ProjectOptions>): Promise<Formula> {
  const options = time.options();
  if (options.effort === 0 || formula.size < 2) return formula;
  const sides = { left: stated('left', formula), right: stated('right', negate(formula)), background: [] };
  const result = await interpolate(sides, {
    ...options,
    steps: TURNS_FOR_SMALLER,
    jobs: 1,
    timeout: options.timeout / 3,
  });
  const isBetter =
    result.status === 'proved' &&
    result.interpolant.size < formula.size &&
    (result.interpolant.ground || !formula.ground);
  return isBetter ? negationNormal(result.interpolant) : formula;
}

/** The conformance kit: what every backend must do, as checks that any test runner can call. */
import { satisfies } from '@craigtab/syntax';
import { assignSides } from './assign-sides.ts';
import type { Backend, SearchEnd } from './backend.ts';
import { checkTableau } from './check.ts';
import { sentenceOf } from './clause.ts';
import { arithmeticProblems, conformanceProblems, type Sample } from './conformance-problems.ts';
import { ground } from './ground.ts';

/** One requirement. `run` is rejected, with the reason, if the backend does not meet it. */
export interface ConformanceCheck {
  readonly name: string;
  run(): Promise<void>;
}

/** What a backend is expected to find. Whatever it does answer must be right in any case. */
export interface ConformanceOptions {
  /** `all` by default; `ground` for a backend that gives up on variables; `none` for a model finder. */
  readonly refutes?: 'all' | 'ground' | 'none';
}

const MOST_TURNS = 150;
const MOST_TABLEAUX = 3;
const SECONDS = { toRefute: 30, otherwise: 1 };

/** The checks for a backend: `for (const { name, run } of conformance(mine())) test(name, run)`. One that declares arithmetic gets more. */
export function conformance(backend: Backend, { refutes = 'all' }: ConformanceOptions = {}): ConformanceCheck[] {
  const withNumbers = backend.theories?.includes('arithmetic') ? arithmeticProblems() : [];
  return [...conformanceProblems(), ...withNumbers].map((sample) => {
    const isGround =
      withNumbers.includes(sample) ||
      sample.clauses.every(({ literals }) => literals.every((literal) => literal.ground));
    const mustRefute = !sample.satisfiable && (refutes === 'all' || (refutes === 'ground' && isGround));
    return {
      name: `${backend.name} ${mustRefute ? 'refutes' : 'says nothing wrong of'} ${sample.name}`,
      async run() {
        const { tableaux, end } = await observe(backend, sample, mustRefute ? SECONDS.toRefute : SECONDS.otherwise);
        if (mustRefute && tableaux === 0) {
          throw new Error(
            `No tableau was found: ${end?.status === 'gave-up' ? end.reason : (end?.status ?? 'the time or the turns ran out')}.`,
          );
        }
        if (end?.status !== 'satisfiable') return;
        if (!sample.satisfiable) throw new Error('Unsatisfiable clauses were called satisfiable.');

        // The axioms of equality hold in any case, and cannot be evaluated over all numbers.
        const proper = sample.clauses.filter(({ origin }) => origin.kind !== 'equality');
        if (end.model && !satisfies(end.model, proper.map(sentenceOf)))
          throw new Error('The model does not satisfy the clauses.');
      },
    };
  });
}

/** Runs a search for a while, and checks each tableau that it yields. */
async function observe(
  backend: Backend,
  { clauses }: Sample,
  seconds: number,
): Promise<{ tableaux: number; end?: SearchEnd }> {
  const stop = new AbortController();
  const search = backend.search(clauses, { signal: stop.signal, seconds });
  const timer = setTimeout(() => stop.abort(), 1000 * seconds);
  let tableaux = 0;
  try {
    for (let turn = 0; turn < MOST_TURNS && tableaux < MOST_TABLEAUX; turn++) {
      const { done, value } = await search.next();
      if (done && value?.status !== 'satisfiable' && typeof value?.reason !== 'string') {
        throw new Error('A search must end with the status "satisfiable", or with "gave-up" and a reason.');
      }
      if (done) return { tableaux, end: value };
      if (!value.tableau) continue;
      checkTableau(assignSides(ground(value.tableau), clauses), clauses);
      tableaux++;
    }
    return { tableaux };
  } catch (error) {
    if (stop.signal.aborted && error === stop.signal.reason) return { tableaux };
    throw error;
  } finally {
    clearTimeout(timer);
    stop.abort();
    await search.return({ status: 'gave-up', reason: 'stopped' });
  }
}

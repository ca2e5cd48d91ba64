import { assignSides } from './assign-sides.ts';
import type { Backend, Budget, SearchEnd } from './backend.ts';
import { checkTableau } from './check.ts';
import type { Clause } from './clause.ts';
import { ground } from './ground.ts';
import type { SidedTableau } from './tableau.ts';

const DEFAULT_SECONDS = 30;
const BREATH_MILLISECONDS = 20;

/**
 * Runs a backend until its first tableau, which is then grounded, given sides and checked. A bad one is a `TableauError`.
 * `satisfiable` is the backend's own word, and is not checked.
 */
export async function runBackend(
  backend: Backend,
  clauses: readonly Clause[],
  { seconds = DEFAULT_SECONDS, signal }: Partial<Budget> = {},
): Promise<{ readonly status: 'proved'; readonly tableau: SidedTableau } | SearchEnd> {
  const late = { status: 'gave-up', reason: 'The time limit was reached.' } as const;
  const [stop, deadline] = [new AbortController(), Date.now() + 1000 * seconds];
  const timer = 1000 * seconds < 2 ** 31 ? setTimeout(() => stop.abort(), 1000 * seconds) : undefined;
  const search = backend.search(clauses, {
    seconds,
    signal: AbortSignal.any([stop.signal, ...(signal ? [signal] : [])]),
  });
  try {
    for (let lastBreath = Date.now(); Date.now() < deadline; ) {
      signal?.throwIfAborted();
      const { done, value } = await search.next();
      if (done) return value;
      if (value.tableau) {
        const tableau = assignSides(ground(value.tableau), clauses);
        checkTableau(tableau, clauses);
        return { status: 'proved', tableau };
      }
      if (Date.now() - lastBreath < BREATH_MILLISECONDS) continue;
      await new Promise((resolve) => setTimeout(resolve));
      lastBreath = Date.now();
    }
    return late;
  } catch (error) {
    if (Date.now() < deadline && !stop.signal.aborted) throw error;
    return late;
  } finally {
    clearTimeout(timer);
    stop.abort();
    await search.return(late);
  }
}

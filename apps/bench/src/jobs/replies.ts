import type { Outcome } from '../results.ts';

/**
 * What the replies to a script amount to: `proved` if a query was `unsat`, and `disproved` if all were `sat`. An error
 * counts only if the solver `interpolates`, since others refuse the commands for that.
 */
export function outcomeOfReplies(output: string, interpolates: boolean): Omit<Outcome, 'seconds'> {
  const answers: string[] = output.match(/^(sat|unsat|unknown)$/gm) ?? [];
  // A script may ask for interpolants or a model whatever the answer was.
  const error = output.match(/^\(error "(?!Expected a check-sat with the reply \w+ first, but it was).*/m)?.[0];
  const own = { answers: answers.join(' ') };
  if (answers.includes('unknown') || /^fail$/m.test(output)) return { status: 'gave-up', reason: 'unknown', ...own };
  if (error && interpolates)
    return { status: /time limit/.test(error) ? 'timeout' : 'error', reason: error.slice(0, 300), ...own };
  if (answers.length === 0 && !(interpolates && output.trim()))
    return { status: 'error', reason: error?.slice(0, 300) ?? 'There was no reply to a query.' };
  return { status: answers.length > 0 && !answers.includes('unsat') ? 'disproved' : 'proved', ...own };
}

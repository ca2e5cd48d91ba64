/** What the terminal and the page both say about a run. */
import type { Result } from '../results.ts';

export const VIRTUAL_BEST = 'virtual best';

export const isSolved = ({ status }: Result): boolean => status === 'proved' || status === 'disproved';

export function groupedBy(results: readonly Result[], key: 'problem' | 'backend'): Map<string, Result[]> {
  const groups = new Map<string, Result[]>();
  for (const result of results) {
    if (!groups.has(result[key])) groups.set(result[key], []);
    groups.get(result[key])?.push(result);
  }
  return groups;
}

/** What the name of an outside prover ends with. */
export const REFERENCE = ' (reference)';

/** For each problem, the fastest answer of any backend. A reference only proves, so it does not count. */
export function virtualBest(results: readonly Result[]): Result[] {
  const own = results.filter((result) => isSolved(result) && !result.backend.endsWith(REFERENCE));
  return [...groupedBy(own, 'problem').values()].map((answers) => ({
    ...answers.reduce((a, b) => (b.seconds < a.seconds ? b : a)),
    backend: VIRTUAL_BEST,
  }));
}

/** The answers to problems that only one backend answered. */
export function uniqueSolutions(results: readonly Result[]): Result[] {
  return [...groupedBy(results.filter(isSolved), 'problem').values()].flatMap((answers) =>
    answers.length === 1 ? answers : [],
  );
}

/** A line for each problem on which the backends contradict each other, or its known status. */
export function disagreements(results: readonly Result[]): string[] {
  return [...groupedBy(results, 'problem')].flatMap(([problem, all]) => {
    const [proved, disproved] = ['proved', 'disproved'].map((status) =>
      all.filter((each) => each.status === status).map(({ backend }) => backend),
    );
    const answers = new Map(
      all.flatMap((each) => (isSolved(each) && each.answers ? [[each.answers, each.backend]] : [])),
    );
    if (answers.size > 1)
      return `${problem}: ${[...answers].map(([replies, backend]) => `${backend} replies ${replies.slice(0, 200)}`).join('; ')}`;
    const [{ entailed }] = all;
    if (entailed !== undefined) (entailed ? proved : disproved).push('its known status');
    return proved.length > 0 && disproved.length > 0
      ? `${problem}: entailed by ${proved.join(', ')}; not entailed by ${disproved.join(', ')}`
      : [];
  });
}

function median(values: readonly (number | undefined)[]): number | undefined {
  const sorted = values.filter((value) => value !== undefined).sort((a, b) => a - b);
  return sorted.length > 0 ? (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2 : undefined;
}

export const SUMMARY_HEAD = [
  'backend',
  'proved',
  'disproved',
  'open',
  'errors',
  'unique',
  'median s',
  'median atoms',
  'peak MB',
];

/** A row under `SUMMARY_HEAD` for each backend, best first. The medians are over the problems that it answered. */
export function summary(results: readonly Result[]): (string | number)[][] {
  const problems = groupedBy(results, 'problem').size;
  const unique = groupedBy(uniqueSolutions(results), 'backend');
  const backends = [...groupedBy(results, 'backend')].sort(
    ([, a], [, b]) => b.filter(isSolved).length - a.filter(isSolved).length,
  );
  if (backends.length > 1) backends.push([VIRTUAL_BEST, virtualBest(results)]);
  return backends.map(([backend, own]) => {
    const solved = own.filter(isSolved);
    const count = (status: Result['status']): number => own.filter((each) => each.status === status).length;
    const isBest = backend === VIRTUAL_BEST;
    return [
      backend,
      count('proved'),
      count('disproved'),
      (isBest ? problems : own.length) - solved.length - count('error'),
      count('error'),
      isBest ? '' : (unique.get(backend)?.length ?? 0),
      median(solved.map(({ seconds }) => seconds))?.toFixed(2) ?? '',
      median(solved.map(({ interpolantAtoms }) => interpolantAtoms)) ?? '',
      own.reduce((most, { peakMegabytes = 0 }) => Math.max(most, peakMegabytes), 0) || '',
    ];
  });
}

// The cost of reading ten times as much in each format, and of clausifying it: for many formulas, and for one that is deeply nested.
import { clausify } from '@craigtab/clausify';
import { entailmentOf, type Problem, parseProblem, writeProblem } from '@craigtab/syntax';
import { startCpuClock } from './support/cpu-clock.ts';

const many = (count: number): string =>
  Array.from(
    { length: count },
    (_, at) => `forall x. (p${at % 500}(x, f(c${at})) -> exists y. (q(x, y) | y != c${at}))`,
  ).join('\n');
const deep = (depth: number): string =>
  `${'~forall x. (q(x) -> '.repeat(depth)}p(${'f('.repeat(depth)}x${')'.repeat(2 * depth + 1)}`;

function milliseconds(work: () => unknown): number {
  globalThis.gc?.();
  const clock = startCpuClock();
  work();
  return 1000 * clock();
}

const SHAPES = [
  { shape: 'formulas', make: many, size: 10_000 },
  { shape: 'nested', make: deep, size: 3000 },
];
const FORMATS = ['text', 'tptp', 'smtlib', 'json'] as const;

for (const { shape, make, size } of SHAPES) {
  const problems = [size, 10 * size].map((each) => parseProblem(make(each)));
  const compare = (name: string, workFor: (problem: Problem) => () => unknown): void => {
    const [short, long] = problems.map((problem) => milliseconds(workFor(problem)));
    console.log(
      `${name.padEnd(8)} ${size} ${shape}: ${short.toFixed(0)} ms; ${10 * size}: ${long.toFixed(0)} ms; ratio ${(long / short).toFixed(1)}`,
    );
  };
  for (const format of FORMATS) {
    compare(format, (problem) => {
      const text = writeProblem(problem, format);
      return () => parseProblem(text);
    });
  }
  compare('clausify', (problem) => () => clausify(entailmentOf(problem)));
}

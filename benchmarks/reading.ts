// The cost of reading ten times as much in each format, and of clausifying it: for many formulas, and for one that is deeply nested.
import { setImmediate } from 'node:timers/promises';
import { clausify } from '@craigtab/clausify';
import { entailmentOf, parseProblem, writeProblem } from '@craigtab/syntax';
import { startCpuClock } from './support/cpu-clock.ts';

const many = (count: number): string =>
  Array.from(
    { length: count },
    (_, at) => `forall x. (p${at % 500}(x, f(c${at})) -> exists y. (q(x, y) | y != c${at}))`,
  ).join('\n');
const deep = (depth: number): string =>
  `${'~forall x. (q(x) -> '.repeat(depth)}p(${'f('.repeat(depth)}x${')'.repeat(2 * depth + 1)}`;

async function milliseconds(work: () => unknown): Promise<number> {
  // Formulas are shared, so those of an earlier reading must be freed, which takes a turn of the event loop.
  await setImmediate();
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

/** Each makes its input from a typed text, and returns the work to time. */
const STAGES = new Map<string, (typed: string) => () => unknown>();
for (const format of FORMATS) {
  STAGES.set(format, (typed) => {
    const text = writeProblem(parseProblem(typed), format);
    return () => parseProblem(text);
  });
}
STAGES.set('clausify', (typed) => {
  const problem = parseProblem(typed);
  return () => clausify(entailmentOf(problem));
});

for (const { shape, make, size } of SHAPES) {
  for (const [name, workFor] of STAGES) {
    const short = await milliseconds(workFor(make(size)));
    const long = await milliseconds(workFor(make(10 * size)));
    console.log(
      `${name.padEnd(8)} ${size} ${shape}: ${short.toFixed(0)} ms; ${10 * size}: ${long.toFixed(0)} ms; ratio ${(long / short).toFixed(1)}`,
    );
  }
}

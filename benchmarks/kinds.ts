// Converting a tableau and extracting a Horn or access interpolant take linear time on a long branch: ten times the
// length must cost at most 20 times as much.
// npm run benchmark kinds [LENGTH]
import { clausifyHorn, clausifyRelativized } from '@craigtab/clausify';
import { accessInterpolants, hornInterpolants } from '@craigtab/interpolate';
import { hyper } from '@craigtab/prover-hyper';
import { entailmentOf, parseProblem } from '@craigtab/syntax';
import { assignSides, type Clause, ground, type SidedTableau } from '@craigtab/tableau';
import { startCpuClock } from './support/cpu-clock.ts';

const MOST = 20;
const lines = (length: number, line: (at: number) => string): string =>
  Array.from({ length }, (_, at) => line(at)).join('\n');

/** The Horn interpolant is one clause with a premise for each link. The access interpolant has a quantifier for each. */
const PROBLEMS = {
  horn: (length: number) =>
    `p0\n${lines(length, (at) => `p${at} & q${at} -> p${at + 1}`)}\n|= ${lines(length, (at) => `q${at} &`)} true -> p${length}`,
  access: (length: number) =>
    `${lines(length, (at) => `edge(c${at}, c${at + 1})`)}
    |= at(c0) & (forall x. (at(x) -> forall y. (edge(x, y) -> at(y)))) -> at(c${length})`,
};

async function proofOf(clauses: readonly Clause[]): Promise<SidedTableau> {
  const budget = { signal: new AbortController().signal, seconds: Number.POSITIVE_INFINITY };
  for await (const { tableau } of hyper().search(clauses, budget))
    if (tableau) return assignSides(ground(tableau), clauses);
  throw new Error('Expected a proof.');
}

async function seconds(kind: keyof typeof PROBLEMS, length: number): Promise<number> {
  const entailment = entailmentOf(parseProblem(PROBLEMS[kind](length)));
  const clauses = (kind === 'horn' ? clausifyHorn : clausifyRelativized)(entailment);
  const tableau = await proofOf(clauses);
  globalThis.gc?.();
  const clock = startCpuClock();
  const [found] =
    kind === 'horn'
      ? hornInterpolants(tableau, { entailment, clauses })
      : accessInterpolants(tableau, { entailment, clauses });
  const time = clock();
  if (!found || found.size < length) throw new Error(`Expected ${length} atoms or more, but got ${found?.size}.`);
  console.log(`${kind.padEnd(6)} ${length.toLocaleString('en').padStart(9)} links  ${time.toFixed(2)} s`);
  return time;
}

const large = Math.ceil(Number(process.argv[2] ?? 100_000) / 10) * 10;
for (const kind of ['horn', 'access'] as const) {
  const small = await seconds(kind, large / 10);
  const ratio = (await seconds(kind, large)) / small;
  console.log(`ratio ${ratio.toFixed(1)}, at most ${MOST} allowed`);
  if (!(ratio <= MOST)) process.exitCode = 1;
}

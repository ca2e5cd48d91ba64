// Successful extension steps a second: npm run benchmark connection [FILES]. Problems that are decided in time do not count.
import { clausify, preprocess } from '@craigtab/clausify';
import { connection } from '@craigtab/prover-connection';
import { entailmentOf, type Problem, parseProblem } from '@craigtab/syntax';
import { readProblem } from '@craigtab/syntax/node';
import { range } from './support/generate.ts';

const SECONDS = 2;

const pigeons = range(10).map(
  (pigeon) =>
    `(${range(9)
      .map((hole) => `in(p${pigeon}, h${hole})`)
      .join(' | ')})`,
);
const different = range(10).flatMap((one) => range(one).map((other) => `other(p${one}, p${other})`));

const OWN = {
  groups: `(forall x y z. m(m(x, y), z) = m(x, m(y, z))) & (forall x. m(e, x) = x) & (forall x. m(i(x), x) = e)
    & (forall x. m(x, m(x, x)) = e) |= m(m(a, b), m(i(a), m(i(b), b))) = m(b, m(m(a, b), m(i(a), i(b))))`,
  detachment: `(forall x y. t(i(x, y)) & t(x) -> t(y)) & (forall x y z u. t(i(i(i(x, y), z), i(i(z, x), i(u, x)))))
    |= t(i(i(a, b), i(i(b, c), i(a, c))))`,
  orders: `(forall x. less(x, s(x))) & (forall x y z. less(x, y) & less(y, z) -> less(x, z))
    & (forall x y. less(x, y) -> less(x, mid(x, y)) & less(mid(x, y), y)) |= exists x. less(x, x)`,
  sets: `(forall x y. sub(x, y) <-> forall z. (in(z, x) -> in(z, y))) & (forall x y z. in(z, cup(x, y)) <-> in(z, x) | in(z, y))
    & (forall x y. in(y, pow(x)) <-> sub(y, x)) |= sub(pow(cup(a, b)), cup(pow(a), pow(b)))`,
  pigeons: `${[...pigeons, ...different].join(' & ')} |= exists x y z. (other(x, y) & in(x, z) & in(y, z))`,
};

/** Millions of steps a second, or nothing if the search ends early. */
async function rate(problem: Problem): Promise<number | undefined> {
  const { clauses } = preprocess(clausify(entailmentOf(problem)), { level: 'delete' });
  const start = performance.now();
  for await (const { tableau, inferences = 0 } of connection().search(clauses, {
    signal: new AbortController().signal,
    seconds: SECONDS,
  })) {
    const milliseconds = performance.now() - start;
    if (tableau) return undefined;
    if (milliseconds >= 1000 * SECONDS) return inferences / milliseconds / 1000;
  }
  return undefined;
}

const files = process.argv.slice(2);
const problems =
  files.length > 0
    ? files.map((file) => readProblem(file))
    : Object.entries(OWN).map(([file, text]) => parseProblem(text, { file }));
const rates: number[] = [];
for (const problem of problems) {
  const found = await rate(problem);
  console.log(problem.name.padEnd(28), found === undefined ? 'decided' : `${found.toFixed(2)} million a second`);
  if (found !== undefined) rates.push(found);
}
rates.sort((a, b) => a - b);
const median = (rates[(rates.length - 1) >> 1] + rates[rates.length >> 1]) / 2;
console.log(
  `median ${median.toFixed(2)} million extension steps a second; peak memory ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
);

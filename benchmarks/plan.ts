// Running a plan takes time linear in the rows: ten times the rows must cost at most 15 times as much.
// npm run benchmark plan [ROWS]
import { type Row, runPlan, type Sources } from '@craigtab/reformulate';
import { plan } from 'craigtab';
import { startCpuClock } from './support/cpu-clock.ts';

const MOST = 15;
const PROBLEM = `
  relation orders(id, customer, item)
  relation customer(id, country)
  relation returned(id)
  access orders()
  access customer(id)
  access returned(id)
  query (Order, Country) := orders(Order, Customer, _), customer(Customer, Country), not returned(Order)`;

/** A scan of all orders, a lookup for each customer (one in ten orders has a new one), and a test for each order. */
function sourcesFor(count: number): Sources {
  const orders = Array.from({ length: count }, (_, at): Row => [`o${at}`, `c${(at * 7919) % (count / 10)}`, 'item']);
  return {
    orders_all: async () => orders,
    customer_by_id: async ([id]) => [[id, id.slice(-2)]],
    returned_by_id: async ([id]) => (id.endsWith('0') ? [[id]] : []),
  };
}

const result = await plan(PROBLEM);
if (result.status !== 'proved') throw new Error(`Expected a plan, but the status is ${result.status}.`);
const found = result.plan;

/** The median CPU time. */
async function seconds(count: number, runs: number): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const sources = sourcesFor(count);
    globalThis.gc?.();
    const clock = startCpuClock();
    const rows = await runPlan(found, sources);
    times.push(clock());
    if (rows.length !== count * 0.9) throw new Error(`Expected ${count * 0.9} rows, but got ${rows.length}.`);
  }
  const median = times.sort((a, b) => a - b)[runs >> 1];
  console.log(`${count.toLocaleString('en').padStart(10)} rows  ${median.toFixed(3)} s`);
  return median;
}

const large = Math.ceil(Number(process.argv[2] ?? 1_000_000) / 100) * 100;
const small = await seconds(large / 10, 5);
const ratio = (await seconds(large, 1)) / small;
console.log(`ratio ${ratio.toFixed(1)}, at most ${MOST} allowed`);
if (!(ratio <= MOST)) process.exitCode = 1;

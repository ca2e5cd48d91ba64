// `check-sat` against z3 on generated problems of linear arithmetic. It needs a build.
import { range, seeded } from './support/generate.ts';
import { asserted, compare, declared, numeral } from './support/smt.ts';

/** Each job visits each machine once, in an order of its own, and all are to end by the deadline. */
function scheduling(jobs: number, machines: number, deadline: number): string[] {
  const below = seeded(jobs);
  const tasks = range(jobs).flatMap((job) => {
    const order = range(machines);
    return range(machines).map((step) => ({
      start: `t${job}_${step}`,
      next: step + 1 < machines ? `t${job}_${step + 1}` : String(deadline),
      machine: order.splice(below(order.length), 1)[0],
      length: 1 + below(20),
    }));
  });
  const before = ({ start, length }: (typeof tasks)[0], time: string): string => `(<= (+ ${start} ${length}) ${time})`;
  const apart = tasks.flatMap((one, at) =>
    tasks
      .slice(0, at)
      .filter(({ machine }) => machine === one.machine)
      .map((other) => `(or ${before(one, other.start)} ${before(other, one.start)})`),
  );
  const ordered = tasks.flatMap((task) => [`(<= 0 ${task.start})`, before(task, task.next)]);
  const starts = tasks.map(({ start }) => start);
  return [...declared('Int', starts), ...asserted([...ordered, ...apart]), '(check-sat)'];
}

/** In each step one of two counters grows, so their sum cannot pass twice the number of steps. */
function counters(steps: number): string[] {
  const grows = (one: string, other: string, at: number, by: number): string =>
    `(and (= ${one}${at + 1} (+ ${one}${at} ${by})) (= ${other}${at + 1} ${other}${at}))`;
  const names = range(steps + 1).flatMap((at) => [`x${at}`, `y${at}`]);
  const moves = range(steps).map((at) => `(or ${grows('x', 'y', at, 1)} ${grows('y', 'x', at, 2)})`);
  const bad = `(> (+ x${steps} y${steps}) ${2 * steps})`;
  return [...declared('Int', names), ...asserted(['(= x0 y0 0)', ...moves, bad]), '(check-sat)'];
}

/** Every inequation has every unknown. */
function dense(unknowns: number, rows: number): string[] {
  const below = seeded(unknowns);
  const names = range(unknowns).map((at) => `x${at}`);
  const row = (): string =>
    `(<= (+ ${names.map((name) => `(* ${numeral(below(19) - 9)} ${name})`).join(' ')}) ${numeral(below(40) - 25)})`;
  return [...declared('Real', names), ...asserted(range(rows).map(row)), '(check-sat)'];
}

compare({
  'scheduling, 10 jobs on 10 machines': scheduling(10, 10, 160),
  'scheduling, 12 jobs on 12 machines': scheduling(12, 12, 190),
  'counters, 10 steps': counters(10),
  'counters, 14 steps': counters(14),
  'counters, 20 steps': counters(20),
  'dense, 15 unknowns': dense(15, 40),
  'dense, 20 unknowns': dense(20, 50),
  'dense, 25 unknowns': dense(25, 60),
});

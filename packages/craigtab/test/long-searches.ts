// Seeded scripts whose searches are long enough for shortest paths and partial sums to take part.
import { drawing } from './drawing.ts';

const range = (length) => Array.from({ length }, (_, at) => at);
const numeral = (value) => (value < 0 ? `(- ${-value})` : String(value));

/** Three parts of disjunctions of differences. For some seeds the last has a sum or a fraction, which ends the graph. */
export function differences(seed) {
  const below = drawing(seed);
  const sort = seed % 2 ? 'Int' : 'Real';
  const comparison = () => {
    const [one, apart] = [below(12), 1 + below(11)];
    const other = below(8) ? `x${(one + apart) % 12}` : '0';
    return `(${['<', '<=', '>', '=', 'distinct'][below(9) % 5]} (- x${one} ${other}) ${numeral(below(15) - 7)})`;
  };
  const part = (length) =>
    `(and ${range(length)
      .map(() => `(or ${comparison()} ${comparison()})`)
      .join(' ')})`;
  const foreign = ['true', '(< (+ x0 x1) x2)', '(< (* 2 x3) 1)'][seed % 3];
  return {
    declarations: range(12)
      .map((at) => `(declare-const x${at} ${sort})`)
      .join(''),
    parts: [part(50), part(15), `(and ${foreign} ${part(15)})`],
  };
}

/** In each step one of two counters grows. The last part asks for more than the most that their sum can be, less `room`. */
export function counters(seed, steps, room = 0) {
  const below = drawing(seed);
  const gains = range(steps).map(() => [1 + below(3), 1 + below(3)]);
  const grows = (one, other, at, by) =>
    `(and (= ${one}${at + 1} (+ ${one}${at} ${by})) (= ${other}${at + 1} ${other}${at}))`;
  const moves = gains.map(([x, y], at) => `(or ${grows('x', 'y', at, x)} ${grows('y', 'x', at, y)})`);
  const most = gains.reduce((sum, pair) => sum + Math.max(...pair), 0);
  const sort = seed % 2 ? 'Int' : 'Real';
  return {
    declarations: range(steps + 1)
      .map((at) => `(declare-const x${at} ${sort})(declare-const y${at} ${sort})`)
      .join(''),
    parts: [
      `(and (= x0 y0 0) ${moves.slice(0, steps >> 1).join(' ')})`,
      `(and ${moves.slice(steps >> 1).join(' ')})`,
      `(> (+ x${steps} y${steps}) ${most - room})`,
    ],
  };
}

/** It asks after each part, and then for the sequence's interpolants. */
export const scriptOf = ({ declarations, parts }) =>
  `${declarations}${parts.map((part, at) => `(assert (! ${part} :named P${at}))(check-sat)`).join('')}(get-interpolants P0 P1 P2)`;

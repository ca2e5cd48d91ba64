import * as Plot from '@observablehq/plot';
import { groupedBy, isSolved, VIRTUAL_BEST, virtualBest } from '../report/summary.ts';
import type { Result } from '../results.ts';

const SIZE = { width: 560, height: 340, marginLeft: 48, marginBottom: 40 };
const plain = (value: number): string => String(value);

/** A backend has the same colour in every chart. */
function coloursOf(results: readonly Result[]): Plot.ScaleOptions {
  return { type: 'categorical', domain: [...groupedBy(results, 'backend').keys(), VIRTUAL_BEST] };
}

/** How many problems each backend answers within a time. */
export function cactus(results: readonly Result[]): Element {
  const points = [...groupedBy([...results.filter(isSolved), ...virtualBest(results)], 'backend').values()].flatMap(
    (own) =>
      own
        .sort((a, b) => a.seconds - b.seconds)
        .map(({ backend, seconds }, at) => ({ backend, seconds, solved: at + 1 })),
  );
  const line = (best: boolean): Plot.Line =>
    Plot.line(
      points.filter(({ backend }) => best === (backend === VIRTUAL_BEST)),
      { x: 'solved', y: 'seconds', stroke: 'backend', strokeWidth: 2, strokeDasharray: best ? '4 3' : undefined },
    );
  return Plot.plot({
    ...SIZE,
    x: {
      label: 'problems answered',
      zero: true,
      grid: true,
      tickFormat: (value) => (Number.isInteger(value) ? plain(value) : ''),
    },
    y: { label: 'seconds for each', zero: true, grid: true },
    color: { ...coloursOf(results), legend: true },
    marks: [line(false), line(true)],
  });
}

/** The times of two backends, problem by problem. What one leaves open lies on its edge. */
export function scatter(results: readonly Result[], [first, second]: string[], limit: number): Element {
  const edge = 1.5 * limit;
  const points = [...groupedBy(results, 'problem')].flatMap(([problem, all]) => {
    const pair = [first, second].map((name) => all.find(({ backend }) => backend === name));
    const [x, y] = pair.map((each) => each && (isSolved(each) ? Math.max(each.seconds, 0.005) : edge));
    return x && y ? { problem, x, y } : [];
  });
  const least = points.reduce((low, { x, y }) => Math.min(low, x, y), limit / 2) / 1.2;
  const axis = (name: string): Plot.ScaleOptions => ({
    type: 'log',
    domain: [least, 1.15 * edge],
    label: `${name}, seconds`,
    ticks: [0.01, 0.1, 1, 10, 100]
      .flatMap((power) => [power, 2 * power, 5 * power])
      .filter((tick) => tick >= least && tick <= limit),
    tickFormat: plain,
    grid: true,
  });
  const guide = { strokeOpacity: 0.4, strokeDasharray: '4 3' };
  return Plot.plot({
    ...SIZE,
    x: axis(first),
    y: axis(second),
    marks: [
      Plot.line([least, edge], { x: (at) => at, y: (at) => at, strokeOpacity: 0.4 }),
      Plot.ruleX([edge], guide),
      Plot.ruleY([edge], guide),
      Plot.dot(points, { x: 'x', y: 'y', fill: '#4269d0', fillOpacity: 0.55, title: 'problem' }),
    ],
  });
}

/** The sizes of each backend's interpolants. */
export function sizes(results: readonly Result[]): Element {
  const points = results.flatMap(({ backend, interpolantAtoms: atoms }) =>
    atoms === undefined ? [] : { backend, atoms },
  );
  return Plot.plot({
    ...SIZE,
    height: 70 + 30 * new Set(points.map(({ backend }) => backend)).size,
    marginLeft: 100,
    x: {
      type: 'symlog',
      zero: true,
      label: 'atoms in the interpolant',
      ticks: [0, 1, 3, 10, 30, 100, 1e3, 1e4, 1e5, 1e6].filter((tick) => points.some(({ atoms }) => atoms >= tick)),
      // A format string would give all ticks the unit of the largest: 0k, 0k, 1k.
      tickFormat: new Intl.NumberFormat('en', { notation: 'compact' }).format,
      grid: true,
    },
    y: { label: null },
    color: coloursOf(results),
    marks: [Plot.boxX(points, { x: 'atoms', y: 'backend', fill: 'backend' })],
  });
}

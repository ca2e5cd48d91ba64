import { expect, test } from 'vitest';
import { check, interpolate } from '../src/index.ts';

const range = (length) => [...Array(length).keys()];
const HOLES = 6;
const housed = range(HOLES + 1)
  .map(
    (pigeon) =>
      `(${range(HOLES)
        .map((hole) => `p${pigeon}_${hole}`)
        .join(' | ')})`,
  )
  .join(' & ');
const crowded = range(HOLES)
  .flatMap((hole) =>
    range(HOLES + 1).flatMap((one) => range(one).map((other) => `(p${one}_${hole} & p${other}_${hole})`)),
  )
  .join(' | ');

// The effort is too small for any search, so only a whole side can beat what the long proof gives.
test.each([
  ['F', `${housed} |= ${crowded}`],
  ['G', `~(${crowded}) |= ~(${housed})`],
])('%s is the interpolant where it has only shared symbols and the proof is long', async (_, problem) => {
  const options = { prover: 'sat', jobs: 1 };
  expect((await interpolate(problem, { ...options, effort: 0 })).interpolant.size).toBeGreaterThan(1000);
  const { interpolant } = await interpolate(problem, { ...options, effort: 1e-9 });
  expect(interpolant.size).toBe(HOLES * (HOLES + 1));
  expect(await check(problem, interpolant, options)).toEqual({ status: 'valid' });
});

test('a side with a symbol of its own is not taken', async () => {
  const problem = `${housed} & (own | ${housed}) & (own <-> p0_0) |= ${crowded}`;
  const { interpolant } = await interpolate(problem, { prover: 'sat', jobs: 1, effort: 1e-9 });
  expect(await check(problem, interpolant)).toEqual({ status: 'valid' });
});

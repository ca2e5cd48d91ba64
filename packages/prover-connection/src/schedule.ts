import { randomNumbers } from '@craigtab/prover-kit';
import type { Strategy } from './strategy.ts';

/** A strategy, and the turns that it may take before the next has a go. It may come up again, and then resumes. */
export interface Slice {
  readonly strategy: Strategy;
  readonly turns: number;
}

type Row = [
  Strategy['goals'],
  Strategy['cut'],
  Strategy['bound'],
  Strategy['clauseOrder'],
  Strategy['literalOrder'],
  Strategy['equality'],
  Strategy['axioms'],
];

const FIXED: readonly Row[] = [
  ['conjecture', 'inner', 'depth', 'reverse', 'fewest', 'full', 'last'],
  ['conjecture', 'inner', 'weighted', 'reverse', 'fewest', 'backward', 'first'],
  ['conjecture', 'reductions', 'weighted', 'shortest', 'fewest', 'backward', 'last'],
  ['conjecture', 'inner', 'depth', 'shortest', 'fewest', 'backward', 'first'],
  ['conjecture', 'all', 'open-depth', 'reverse', 'input', 'none', 'last'],
  ['conjecture', 'all', 'depth', 'reverse', 'fewest', 'full', 'first'],
  ['conjecture', 'reductions', 'size', 'shortest', 'fewest', 'backward', 'last'],
  ['conjecture', 'inner', 'open-depth', 'input', 'reverse', 'full', 'mixed'],
];
const COMPLETE: Row = ['negative', 'safe', 'weighted', 'shortest', 'fewest', 'full', 'last'];

/** Search times are heavy-tailed, so many short, different searches beat a long one. A repeated value is drawn more often. */
function drawn(seed: number): Row {
  const random = randomNumbers(seed);
  const oneOf = <Value>(...values: Value[]): Value => values[Math.floor(random() * values.length)];
  return [
    oneOf('conjecture', 'conjecture', 'conjecture', 'conjecture', 'negative', 'positive'),
    oneOf('reductions', 'inner', 'inner', 'all'),
    oneOf('depth', 'depth', 'open-depth', 'open-depth', 'weighted', 'size'),
    'shuffled',
    oneOf('fewest', 'fewest', 'input', 'shuffled'),
    oneOf('full', 'backward', 'none'),
    oneOf('first', 'first', 'mixed', 'last'),
  ];
}

const ROUNDS = 7;
const DRAWS = 8;

/**
 * Rounds of ever longer slices: the fixed strategies resume, and shuffled ones start afresh. The last slice has no end,
 * and is complete unless `forced` rules that out. `forced` overrides what each strategy would choose.
 */
export function* schedule(forced: Partial<Strategy>, hasConjecture: boolean): Generator<Slice, void> {
  const strategyOf = ([goals, cut, bound, clauseOrder, literalOrder, equality, axioms]: Row, seed = 0): Strategy => ({
    goals: goals === 'conjecture' && !hasConjecture ? 'negative' : goals,
    cut,
    bound,
    clauseOrder,
    literalOrder,
    equality,
    axioms,
    ...forced,
    seed: seed + (forced.seed ?? 0),
  });
  const complete = strategyOf(COMPLETE);
  const fixed = [...FIXED.map((row) => strategyOf(row)), complete];
  let seed = 0;
  for (let round = 0; round < ROUNDS; round++) {
    for (const strategy of fixed) yield { strategy, turns: 3 ** round };
    for (let count = 0; count < DRAWS * 1.6 ** round; count++) {
      seed++;
      yield { strategy: strategyOf(drawn(seed + (forced.seed ?? 0)), seed), turns: 2 ** round };
    }
  }
  yield { strategy: complete, turns: Number.POSITIVE_INFINITY };
}

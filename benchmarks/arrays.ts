// `check-sat` against z3 on chains of stores and of swaps. It needs a build.
import { range } from './support/generate.ts';
import { asserted, compare, declared } from './support/smt.ts';

/** Each array of the chain is made of the one before, at indices other than k. So the last agrees with the first at k. */
function chain(length: number, step: (array: string, i: string, j: string) => string): string[] {
  const arrays = range(length + 1).map((at) => `a${at}`);
  const indices = range(length).flatMap((at) => [`i${at}`, `j${at}`]);
  const links = range(length).map((at) => `(= a${at + 1} ${step(`a${at}`, `i${at}`, `j${at}`)})`);
  const elsewhere = indices.map((index) => `(distinct ${index} k)`);
  return [
    ...declared('(Array Int Int)', arrays),
    ...declared('Int', ['k', ...indices]),
    ...asserted([...links, ...elsewhere, `(distinct (select a0 k) (select a${length} k))`]),
    '(check-sat)',
  ];
}

const store = (array: string, i: string, value: string): string => `(store ${array} ${i} ${value})`;
const swap = (array: string, i: string, j: string): string =>
  store(store(array, i, `(select ${array} ${j})`), j, `(select ${array} ${i})`);

compare({
  '100 stores': chain(100, store),
  '1,000 stores': chain(1000, store),
  '30 swaps': chain(30, swap),
  '300 swaps': chain(300, swap),
});

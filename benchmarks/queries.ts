// One session with many small interpolation queries, against z3, which only decides them. It needs a build.
import { range, seeded } from './support/generate.ts';
import { compare, declared } from './support/smt.ts';

const UNKNOWNS = 200;
const LINKS = 8;

/** In each query a chain of links through some unknowns contradicts what is said of its ends. */
function session(sort: 'U' | 'Int', queries: number): string[] {
  const below = seeded(1);
  const link = (a: number, b: number): string =>
    sort === 'U' ? `(= x${a} x${b})` : `(<= (+ x${a} ${1 + below(9)}) x${b})`;
  const query = (): string[] => {
    const chosen = new Set<number>();
    while (chosen.size <= LINKS) chosen.add(below(UNKNOWNS));
    const path = [...chosen];
    const cases = range(LINKS).map((at) => {
      const holds = link(path[at], path[at + 1]);
      return `(or (and p${path[at]} ${holds}) (and (not p${path[at]}) ${holds}))`;
    });
    const [first, last] = [`x${path[0]}`, `x${path[LINKS]}`];
    const ends = sort === 'U' ? `(distinct (f ${first}) (f ${last}))` : `(< ${last} (+ ${first} ${LINKS}))`;
    return [
      '(push 1)',
      `(assert (! (and ${cases.slice(0, LINKS / 2).join(' ')}) :named A))`,
      `(assert (! (and ${cases.slice(LINKS / 2).join(' ')} ${ends}) :named B))`,
      '(check-sat)',
      '(get-interpolants A B)',
      '(pop 1)',
    ];
  };
  const named = (prefix: string): string[] => range(UNKNOWNS).map((at) => `${prefix}${at}`);
  return [
    '(declare-sort U 0) (declare-fun f (U) U)',
    ...declared(sort, named('x')),
    ...declared('Bool', named('p')),
    ...range(queries).flatMap(query),
  ];
}

compare({
  '1,000 with equality': session('U', 1000),
  '10,000 with equality': session('U', 10_000),
  '1,000 with integers': session('Int', 1000),
  '10,000 with integers': session('Int', 10_000),
  ...(process.argv[2] === '100,000' && { '100,000 with integers': session('Int', 100_000) }),
});

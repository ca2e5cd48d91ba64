// The solver of `prover-sat`, keeping its derivations, against minisat on random 3-SAT at the threshold and on
// pigeonhole problems. Arguments are DIMACS files to use instead. Times include reading the clauses, and for minisat
// the start of its process.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Derivations } from '../packages/sat-solver/src/derivations.ts';
import { Engine } from '../packages/sat-solver/src/engine.ts';
import { IntList } from '../packages/sat-solver/src/int-list.ts';
import { seeded } from './support/generate.ts';

const THRESHOLD = 4.26;
const MINISAT_ANSWERS = new Map([
  [10, true],
  [20, false],
]);

function dimacs(variables: number, clauses: readonly number[][]): string {
  return `p cnf ${variables} ${clauses.length}\n${clauses.map((clause) => `${clause.join(' ')} 0\n`).join('')}`;
}

function random3Sat(variables: number, seed: number): string {
  const below = seeded(seed);
  const clause = (): number[] => {
    const chosen = new Set<number>();
    while (chosen.size < 3) chosen.add(1 + below(variables));
    return [...chosen].map((variable) => (below(2) ? variable : -variable));
  };
  return dimacs(variables, Array.from({ length: Math.round(THRESHOLD * variables) }, clause));
}

function pigeonhole(holes: number): string {
  const sits = (pigeon: number, hole: number): number => pigeon * holes + hole + 1;
  const clauses: number[][] = [];
  for (let pigeon = 0; pigeon <= holes; pigeon++) {
    clauses.push(Array.from({ length: holes }, (_, hole) => sits(pigeon, hole)));
    for (let other = 0; other < pigeon; other++) {
      for (let hole = 0; hole < holes; hole++) clauses.push([-sits(pigeon, hole), -sits(other, hole)]);
    }
  }
  return dimacs(holes * (holes + 1), clauses);
}

function ours(text: string): boolean | undefined {
  const engine = new Engine(new Derivations());
  const clause = new IntList();
  for (const word of text.replace(/^[cp].*/gm, '').match(/-?\d+/g) ?? []) {
    const literal = Number(word);
    while (engine.variables < Math.abs(literal)) engine.newVariable();
    if (literal !== 0) clause.push(2 * Math.abs(literal) + Number(literal < 0));
    else {
      engine.addClause(clause);
      clause.length = 0;
    }
  }
  return engine.search(Infinity);
}

function minisat(input: string): boolean | undefined {
  const { status, error } = spawnSync('minisat', ['-verb=0'], { input, timeout: 120_000 });
  if (error) throw error;
  return MINISAT_ANSWERS.get(status ?? 0);
}

function timed(solve: typeof ours, texts: readonly string[]): { answers: (boolean | undefined)[]; seconds: number } {
  const start = performance.now();
  const answers = texts.map(solve);
  return { answers, seconds: (performance.now() - start) / 1000 };
}

const files = process.argv.slice(2);
const families: [string, string[]][] =
  files.length > 0
    ? files.map((file) => [file, [readFileSync(file, 'utf8')]])
    : [
        ['3-SAT, 200 variables', Array.from({ length: 20 }, (_, at) => random3Sat(200, at + 1))],
        ['3-SAT, 250 variables', Array.from({ length: 6 }, (_, at) => random3Sat(250, at + 1))],
        ['pigeonhole, 8 holes', [pigeonhole(8)]],
        ['pigeonhole, 9 holes', [pigeonhole(9)]],
      ];

const rows = families.map(([problems, texts]) => {
  const [own, peer] = [timed(ours, texts), timed(minisat, texts)];
  if (own.answers.join() !== peer.answers.join()) throw new Error(`The solvers disagree on ${problems}.`);
  const rounded = (value: number): number => Number(value.toFixed(2));
  return {
    problems,
    satisfiable: `${own.answers.filter(Boolean).length} of ${texts.length}`,
    'craigtab (s)': rounded(own.seconds),
    'minisat (s)': rounded(peer.seconds),
    ratio: rounded(own.seconds / peer.seconds),
  };
});
console.table(rows);

// Ten times the derived facts, from reading to printed interpolant. Each run is a process of the built command.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { range } from './support/generate.ts';
import { COMMAND, measured } from './support/process.ts';

const FAMILIES: Record<string, (facts: number) => string[]> = {
  chain: (facts) => [
    'cnf(l, axiom, p0(a)).',
    ...range(facts).map((at) => `cnf(${2 * at < facts ? 'l' : 'r'}${at}, axiom, ~p${at}(X) | p${at + 1}(X)).`),
    `cnf(r, negated_conjecture, ~p${facts}(X)).`,
  ],
  // A path with n edges has about n²/2 pairs in its closure, and the goal is the last of them.
  closure(facts) {
    const edges = Math.round(Math.sqrt(2 * facts));
    return [
      ...range(edges).map((at) => `cnf(l${at}, axiom, edge(n${at}, n${at + 1})).`),
      'cnf(l_base, axiom, ~edge(X, Y) | path(X, Y)).',
      'cnf(l_step, axiom, ~path(X, Y) | ~edge(Y, Z) | path(X, Z)).',
      'cnf(r_first, axiom, first(n0)).',
      `cnf(r_last, axiom, last(n${edges})).`,
      'cnf(r, negated_conjecture, ~path(X, Y) | ~first(X) | ~last(Y)).',
    ];
  },
};

const folder = mkdtempSync(join(tmpdir(), 'craigtab-hyper-'));

function measure(lines: string[]): { seconds: number; megabytes: number; inferences: number } {
  const file = join(folder, 'problem.p');
  writeFileSync(file, lines.join('\n'));
  const flags = ['--left', 'l*', '--prover', 'hyper', '--jobs', '1', '--timeout', '120', '--to', 'json'];
  const run = measured([COMMAND, 'interpolate', file, ...flags]);
  return { ...run, inferences: JSON.parse(run.stdout).statistics.inferences };
}

for (const [name, family] of Object.entries(FAMILIES)) {
  const [small, large] = [1e4, 1e5].map((facts) => measure(family(facts)));
  const shown = [small, large].map(
    (run) => `${run.inferences} inferences, ${run.seconds.toFixed(2)} s, ${Math.round(run.megabytes)} MB`,
  );
  console.log(
    `${name}: ${shown.join('; ')}; time ×${(large.seconds / small.seconds).toFixed(1)}, memory ×${(large.megabytes / small.megabytes).toFixed(1)}`,
  );
}
rmSync(folder, { recursive: true });

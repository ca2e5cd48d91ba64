import { spawnSync } from 'node:child_process';
import { COMMAND, measured } from './process.ts';

const MOST_SECONDS = 120;

export const declared = (sort: string, names: readonly string[]): string[] =>
  names.map((name) => `(declare-const ${name} ${sort})`);

export const asserted = (formulas: readonly string[]): string[] => formulas.map((each) => `(assert ${each})`);

export const numeral = (value: number): string => (value < 0 ? `(- ${-value})` : String(value));

const verdictsIn = (output: string): string => output.match(/^(sat|unsat|unknown|\(error.*)$/gm)?.join() ?? '';

/** Runs a script through the built command, and through z3 without its `get-interpolants`. Both times are of whole processes. */
function againstZ3(lines: readonly string[]): { seconds: number; megabytes: number; z3: number } {
  const own = measured([COMMAND, 'smt', '--timeout', String(MOST_SECONDS)], 0, lines.join('\n'));
  const input = lines.filter((line) => !line.startsWith('(get-interpolants')).join('\n');
  const start = performance.now();
  const peer = spawnSync('z3', ['-in', `-T:${MOST_SECONDS}`], { input, encoding: 'utf8', maxBuffer: Infinity });
  const z3 = (performance.now() - start) / 1000;
  if (peer.error) throw peer.error;
  const [ours, theirs] = [own.stdout, peer.stdout].map(verdictsIn);
  if (ours !== theirs) throw new Error(`craigtab says ${ours.slice(0, 80)}, and z3 ${theirs.slice(0, 80)}.`);
  return { seconds: own.seconds, megabytes: own.megabytes, z3 };
}

/** An argument picks the scripts that have it in their names. */
export function compare(scripts: Record<string, readonly string[]>): void {
  for (const [name, lines] of Object.entries(scripts)) {
    if (!name.includes(process.argv[2] ?? '')) continue;
    const { seconds, megabytes, z3 } = againstZ3(lines);
    const figures = `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB; z3 ${z3.toFixed(2)} s`;
    console.log(`${name}: ${figures}; ×${(seconds / z3).toFixed(1)}`);
  }
}

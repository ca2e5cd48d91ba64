import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

// The benchmarks run from benchmarks/dist.
export const COMMAND = fileURLToPath(new URL('../../apps/cli/dist/craigtab.js', import.meta.url));
export const BENCH = fileURLToPath(new URL('../../apps/bench/dist/craigtab-bench.js', import.meta.url));

const PROBE = `import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** Runs Node with these arguments, and gives its wall time and its peak memory. */
export function measured(
  args: readonly string[],
  expectedStatus = 0,
  input = '',
): { seconds: number; megabytes: number; stdout: string } {
  const start = performance.now();
  const probe = ['--import', `data:text/javascript,${encodeURIComponent(PROBE)}`];
  const { status, output } = spawnSync(process.execPath, [...probe, ...args], {
    encoding: 'utf8',
    input,
    maxBuffer: Infinity,
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
  });
  if (status !== expectedStatus) throw new Error(`${args.join(' ')} ended with ${status}: ${output[2]}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(output[3]) / 1024, stdout: output[1] ?? '' };
}

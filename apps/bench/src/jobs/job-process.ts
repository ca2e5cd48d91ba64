/** The process of one job. It reads the job from standard input, and prints the outcome. */
import { readFileSync, writeSync } from 'node:fs';
import { LimitError } from '@craigtab/syntax';
import { subtableaux } from '@craigtab/tableau';
import { interpolate, loadConfig, shareTime, smt } from 'craigtab/node';
import { load, scriptOf } from '../problems/load.ts';
import type { Outcome } from '../results.ts';
import type { Job } from './job.ts';
import { outcomeOfReplies } from './replies.ts';

type Report = Omit<Outcome, 'seconds'>;

const { problem, backend, limits, config: file }: Job & { config?: string } = JSON.parse(readFileSync(0, 'utf8'));
const peakMegabytes = (): number => Math.round(process.resourceUsage().maxRSS / 1024);

function finish(report: Report): void {
  writeSync(1, `\n${JSON.stringify({ peakMegabytes: peakMegabytes(), ...report })}\n`);
  process.exit();
}

/** The limits on heaps do not count typed arrays, so the size of the whole process is watched too. */
function watchMemory(): void {
  if (peakMegabytes() > limits.megabytes)
    finish({ status: 'memory', reason: `It used more than ${limits.megabytes} MB.` });
}

async function run(): Promise<Report> {
  const config = await loadConfig({ file });
  const time = shareTime(
    { config, prover: backend, jobs: 1, timeout: limits.seconds, memory: limits.megabytes },
    process.uptime(),
  );
  const script = scriptOf(problem);
  if (script !== undefined) {
    let output = '';
    const signal = AbortSignal.timeout(Math.ceil(1000 * time.options().timeout));
    for await (const reply of smt(script, { ...time.options(), signal, file: problem.name })) output += `${reply}\n`;
    return outcomeOfReplies(output, true);
  }
  const start = performance.now();
  const input = await load(problem.source, () => {
    time.checkpoint();
    watchMemory();
  });
  const read = (performance.now() - start) / 1000;
  const result = await interpolate(input, { ...time.options(), left: problem.left, kind: problem.kind });
  watchMemory();
  const measured = {
    stages: { read, ...result.statistics.seconds },
    inferences: result.statistics.inferences,
    peakMegabytes: peakMegabytes(),
  };
  if (result.status === 'disproved') return { status: result.status, ...measured };
  if (result.status !== 'proved')
    return {
      status: /\bmemory\b/i.test(result.reason) ? 'memory' : result.failed ? 'error' : result.status,
      reason: result.reason,
      ...measured,
    };
  const tableauNodes = subtableaux(result.tableau).reduce((sum, { children }) => sum + children.length, 0);
  return {
    status: result.status,
    ...measured,
    tableauNodes,
    interpolantAtoms: Math.min(result.interpolant.size, Number.MAX_VALUE),
  };
}

setInterval(watchMemory, 25);
run().then(finish, (error) => {
  const { location, message } = error;
  if (error.name === 'TimeoutError') finish({ status: 'timeout' });
  const status = error instanceof LimitError ? (error.limit === 'time' ? 'timeout' : 'gave-up') : 'error';
  finish({ status, reason: location ? `${location.file}:${location.line}:${location.column}: ${message}` : message });
});

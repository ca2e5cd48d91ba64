import { type InterpolateOptions, loadConfig, type Progress, type SharedTime, shareTime } from 'craigtab/node';
import { warn } from './errors.ts';
import type { SearchFlags } from './flags.ts';
import { showStatus } from './streams.ts';

/** Loads the config, and starts the time limit of a command. The limit counts from the start of the process. */
export async function startRun({
  prover,
  config: file,
  timeout,
  jobs,
  steps,
  memory,
}: SearchFlags): Promise<SharedTime> {
  const config = await loadConfig({ file });
  return shareTime({ prover, config, timeout, jobs, steps, memory, onProgress, onWarning: warn }, process.uptime());
}

/** On a terminal, Ctrl-C while the result is made smaller ends just that. A second one ends the command. */
export function interruptible(): Pick<InterpolateOptions, 'enough' | 'onProgress'> {
  const enough = new AbortController();
  let isListening = false;
  return {
    enough: enough.signal,
    onProgress(progress) {
      onProgress(progress);
      if (isListening || progress.stage !== 'minimize' || !process.stderr.isTTY) return;
      isListening = true;
      process.once('SIGINT', () => enough.abort());
    },
  };
}

const DOING: Record<Progress['stage'], string> = {
  search: 'searching for a proof',
  minimize: 'making the result smaller',
  countermodel: 'searching for a countermodel',
};

function onProgress({ stage, inferences }: Progress): void {
  // Loading the locale data for toLocaleString takes longer than many a whole run.
  const grouped = String(inferences).replace(/\B(?=(\d{3})+$)/g, ',');
  showStatus(`${process.uptime().toFixed(1)} s  ${DOING[stage]}, ${grouped} inferences`);
}

import { availableParallelism } from 'node:os';
import { checkHeap } from '@craigtab/syntax/node';
import type { BackendFactory } from '@craigtab/tableau';
import type { Host } from '../host.ts';

let cores: number | undefined;

export const host: Host = {
  cores() {
    cores ??= availableParallelism();
    return cores;
  },
  programs: new Map<string, () => Promise<BackendFactory>>([
    ['eprover', async () => (await import('@craigtab/import-tstp/node')).eprover],
    ['vampire', async () => (await import('@craigtab/import-tstp/node')).vampire],
    ['prolog', async () => (await import('@craigtab/import-prolog/node')).prolog],
  ]),
  checkHeap,
  breathe: () => new Promise((resolve) => setImmediate(resolve)),
  workers: async () => (await import('./worker-lane.ts')).workerLanes(),
};

import type { Host } from './host.ts';

/** In a browser the search takes turns on the calling thread, which should be a Web Worker. */
export const host: Host = {
  cores: () => 1,
  programs: new Map(),
  checkHeap: () => {},
  breathe: () => new Promise((resolve) => setTimeout(resolve)),
  workers: async () => undefined,
};

import type { BackendFactory } from '@craigtab/tableau';
import type { Job } from './pipeline/job.ts';
import type { Attempt } from './portfolio/attempt.ts';
import type { Lane } from './search/lane.ts';

/** What differs between Node and a browser. The package's `#host` import picks one. */
export interface Host {
  cores(): number;
  /** The built-in backends that run an outside program. */
  readonly programs: ReadonlyMap<string, () => Promise<BackendFactory>>;
  /** Throws a `LimitError` if the calling thread is about to run out of memory. */
  checkHeap(): void;
  /** Lets timers and messages in. */
  breathe(): Promise<void>;
  /** A way to run attempts in a thread of their own, where there is one. */
  workers(): Promise<((job: Job, attempts: readonly Attempt[], steps: number) => Lane) | undefined>;
}

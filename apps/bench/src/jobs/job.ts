import type { BenchProblem } from '../problems/problem.ts';
import type { Limits, Outcome } from '../results.ts';

/** One backend on one problem. */
export interface Job {
  readonly problem: BenchProblem;
  readonly backend: string;
  readonly limits: Limits;
  /** A hash of the problem's text and the backend's options. A worker has no use for it. */
  readonly digest?: string;
}

/** Where jobs run: on this machine, or on those that serve a queue. */
export interface Executor {
  /** How many jobs it takes at once. */
  readonly capacity: number;
  /** `record` puts the outcome on disk; a queue keeps it until that has happened. */
  execute(job: Job, record: (outcome: Outcome) => void): Promise<void>;
  close(): Promise<void>;
}

import type { Model } from '@craigtab/syntax';
import type { Tableau } from '@craigtab/tableau';

export interface Failure {
  readonly backend: string;
  readonly reason: string;
  /** Giving up is ordinary; a backend from elsewhere that misbehaves is worth a warning; one of ours is a fault. */
  readonly severity: 'ordinary' | 'warning' | 'fault';
}

/** What a lane has to say. `attempt` is a position among its attempts. Nothing in it has been checked. */
export type Report = (
  | { readonly kind: 'progress' }
  | { readonly kind: 'tableau'; readonly attempt: number; readonly tableau: Tableau }
  | { readonly kind: 'satisfiable'; readonly attempt: number; readonly model?: Model; readonly isComplete: boolean }
  | ({ readonly kind: 'failed' } & Failure)
) & { readonly inferences?: number };

import { LimitError } from '@craigtab/syntax';
import { describeTableauError, TableauError } from '@craigtab/tableau';
import { capabilitiesOf } from '../backends/registry.ts';
import type { Attempt } from '../portfolio/attempt.ts';
import type { Failure } from './report.ts';

/** What it means that an attempt has thrown, or that its answer has been refused. */
export function failureOf({ name: backend, use }: Attempt, error: unknown): Failure {
  if (error instanceof LimitError) return { backend, reason: error.message, severity: 'ordinary' };
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof RangeError && /alloc|size exceeded|invalid .*length/i.test(message)) {
    return { backend, reason: `ran out of memory (${message})`, severity: 'warning' };
  }
  const reason =
    error instanceof TableauError ? `returned a bad tableau. ${describeTableauError(error)}` : `threw: ${message}`;
  return { backend, reason, severity: capabilitiesOf(use).isOwn ? 'fault' : 'warning' };
}

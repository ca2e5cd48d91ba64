import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { BenchProblem } from '../problems/problem.ts';

/** For each set-up of a contestant, a short hash of its job on the problem. Included files are not looked at. */
export function digestsOf({ source, left, kind }: BenchProblem): (setUp: unknown) => string {
  const hash = createHash('sha256')
    .update(JSON.stringify([left, kind]))
    .update(contentOf(source));
  return (setUp) => hash.copy().update(JSON.stringify(setUp)).digest('base64url').slice(0, 12);
}

function contentOf(source: BenchProblem['source']): string | Buffer {
  try {
    return typeof source === 'string' ? readFileSync(source) : source.text;
  } catch {
    // The job itself records why the file cannot be read.
    return '';
  }
}

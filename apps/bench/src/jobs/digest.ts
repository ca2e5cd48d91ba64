import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { includeFiles } from '@craigtab/syntax/node';
import type { BenchProblem } from '../problems/problem.ts';

const LENGTH = 12;

/** For each set-up of a contestant, a short hash of its job on the problem. That of the included files is appended. */
export function digestsOf({ source, left, kind }: BenchProblem): (setUp: unknown) => string {
  const content = contentOf(source);
  const hash = createHash('sha256')
    .update(JSON.stringify([left, kind]))
    .update(content);
  const included = typeof source === 'string' ? includedTexts(source, content.toString()) : [];
  const suffix = included.length > 0 ? createHash('sha256').update(JSON.stringify(included)).digest('base64url') : '';
  return (setUp) =>
    hash.copy().update(JSON.stringify(setUp)).digest('base64url').slice(0, LENGTH) + suffix.slice(0, LENGTH);
}

/** Whether a stored result is for the job that has this digest now. It may have none, or none for included files. */
export const isSameJob = (stored: string | undefined, digest: string): boolean => digest.startsWith(stored ?? '');

function contentOf(source: BenchProblem['source']): string | Buffer {
  try {
    return typeof source === 'string' ? readFileSync(source) : source.text;
  } catch {
    // The job itself records why the file cannot be read.
    return '';
  }
}

/** Parsing every problem would take as long as some runs do, so whatever looks like an include counts. */
function includedTexts(path: string, content: string): string[] {
  const resolve = includeFiles();
  const texts = new Map([[path, content]]);
  for (const [file, text] of texts) {
    for (const [, name] of text.matchAll(/\binclude\s*\(\s*'([^']+)'/g)) {
      try {
        const found = resolve(name, file);
        if (found) texts.set(found.file, found.text);
      } catch {
        // As above.
      }
    }
  }
  return [...texts.values()].slice(1);
}

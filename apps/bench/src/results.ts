/** A run on disk, as JSON lines: a header, and then one result for each job, appended as it arrives. */
import { randomUUID } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync, truncateSync } from 'node:fs';
import { InputError } from '@craigtab/syntax';
import * as v from 'valibot';

export interface Limits {
  readonly seconds: number;
  readonly megabytes: number;
}

const count = v.optional(v.number());

export const OUTCOME = v.object({
  status: v.picklist(['proved', 'disproved', 'timeout', 'memory', 'gave-up', 'error']),
  reason: v.optional(v.string()),
  /** Wall time of the whole process. */
  seconds: v.number(),
  stages: v.optional(v.record(v.string(), v.number())),
  inferences: count,
  peakMegabytes: count,
  tableauNodes: count,
  interpolantAtoms: count,
  /** Of a script: the replies to its `check-sat`s, with spaces between them. */
  answers: v.optional(v.string()),
});
const RESULT = v.object({
  problem: v.string(),
  backend: v.string(),
  entailed: v.optional(v.boolean()),
  /** Of the problem and of the backend's set-up, so that a resumed run notices a change. */
  digest: v.optional(v.string()),
  ...OUTCOME.entries,
});
const HEADER = v.object({
  format: v.literal('craigtab-bench'),
  version: v.literal(1),
  id: v.string(),
  started: v.string(),
  limits: v.object({ seconds: v.number(), megabytes: v.number() }),
});

export type Outcome = v.InferOutput<typeof OUTCOME>;
export type Result = v.InferOutput<typeof RESULT>;
export type Header = v.InferOutput<typeof HEADER>;

export interface Run {
  readonly header: Header;
  readonly results: readonly Result[];
}

export const keyOf = (problem: string, backend: string): string => JSON.stringify([problem, backend]);

/** The header, and then each result. A last line that a killed run left unfinished is passed over. */
function scan(path: string): { header: Header; results: Iterable<Result>; wholeBytes: number } {
  if (!existsSync(path)) throw new InputError(`Cannot read ${path}: there is no such file.`);
  const bytes = readFileSync(path);
  let [start, line] = [0, 0];
  const next = <Schema extends v.GenericSchema>(schema: Schema, what: string): v.InferOutput<Schema> => {
    const end = bytes.indexOf('\n', start) + 1;
    const text = bytes.toString('utf8', start, end).trim();
    [start, line] = [end, line + 1];
    try {
      return v.parse(schema, JSON.parse(text));
    } catch (error) {
      throw new InputError(`Expected ${what}. ${(error as Error).message}`, { file: path, line, column: 1 });
    }
  };
  const wholeBytes = bytes.lastIndexOf('\n') + 1;
  const header = next(HEADER, 'the header of a craigtab-bench run of version 1');
  function* results(): Iterable<Result> {
    while (start < wholeBytes) yield next(RESULT, 'a result');
  }
  return { header, results: results(), wholeBytes };
}

export function readRun(path: string): Run {
  const { header, results } = scan(path);
  return { header, results: [...results] };
}

/** Starts a run, or resumes the one in the file. `done` has the digest of each job that has a result, by its key. */
export function openRun(
  path: string,
  limits: Limits,
): { header: Header; done: Map<string, string | undefined>; append: (result: Result) => void } {
  const append = (line: Header | Result): void => appendFileSync(path, `${JSON.stringify(line)}\n`);
  if (!existsSync(path))
    append({ format: 'craigtab-bench', version: 1, id: randomUUID(), started: new Date().toISOString(), limits });
  const { header, results, wholeBytes } = scan(path);
  const { seconds, megabytes } = header.limits;
  if (seconds !== limits.seconds || megabytes !== limits.megabytes) {
    throw new InputError(
      `${path} is a run with --timeout ${seconds} --memory ${megabytes}. Give those to resume it, or another --out.`,
    );
  }
  const done = new Map<string, string | undefined>();
  for (const { problem, backend, digest } of results) done.set(keyOf(problem, backend), digest);
  truncateSync(path, wholeBytes);
  return { header, done, append };
}

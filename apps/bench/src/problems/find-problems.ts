import { statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { InputError, Source } from '@craigtab/syntax';
import { glob } from 'tinyglobby';
import * as v from 'valibot';
import { bundledProblems } from './bundled.ts';
import type { BenchProblem } from './problem.ts';
import { type Decoding, textOfList } from './text-of-list.ts';

const KIND = v.optional(v.picklist(['craig', 'horn', 'access']));
const ENTRY = v.object({
  file: v.string(),
  name: v.optional(v.string()),
  left: v.optional(v.array(v.string())),
  kind: KIND,
  task: KIND,
  entailed: v.optional(v.boolean()),
});

const isList = (path: string): boolean => extname(path).toLowerCase() === '.jsonl';

/** The problems that the arguments name: files, folders, globs, and lists in JSON lines. With none, the bundled set. */
export async function findProblems(args: readonly string[], decoding: Decoding): Promise<BenchProblem[]> {
  if (args.length === 0) return bundledProblems();
  const paths = [...new Set((await Promise.all(args.map(pathsOf))).flat())];
  const severalLists = paths.filter(isList).length > 1;
  const problems = paths.flatMap((path) =>
    isList(path) ? readList(path, severalLists, decoding) : { name: path, source: path },
  );
  const names = new Set<string>();
  for (const { name } of problems) {
    if (names.has(name))
      throw new InputError(`Two problems are named ${JSON.stringify(name)}; give one another "name".`);
    names.add(name);
  }
  return problems;
}

async function pathsOf(arg: string): Promise<string[]> {
  const stats = statSync(arg, { throwIfNoEntry: false });
  if (stats?.isFile()) return [arg];
  const found = stats
    ? (await glob('**/*.{p,tptp,txt,pl,smt2}', { cwd: arg, caseSensitiveMatch: false })).map((file) => join(arg, file))
    : await glob(arg);
  if (found.length === 0)
    throw new InputError(
      stats ? `The folder ${arg} has no .p, .tptp, .txt, .pl or .smt2 file.` : `No file matches ${arg}.`,
    );
  return found.sort();
}

function readList(path: string, prefixed: boolean, decoding: Decoding): BenchProblem[] {
  const source = new Source(textOfList(path, decoding), path);
  if (source.text.trim() === '')
    throw new InputError('Expected a line for each problem, but the list is empty.', source.locate(0));
  return [...source.text.matchAll(/\S.*/g)].map(({ 0: line, index }) => {
    try {
      const { file, name = file, task, kind = task, left, entailed } = v.parse(ENTRY, JSON.parse(line));
      return {
        name: prefixed ? `${basename(path, extname(path))}/${name}` : name,
        source: resolve(dirname(path), file),
        kind,
        left,
        entailed,
      };
    } catch (error) {
      const key = v.isValiError(error) ? v.getDotPath(error.issues[0]) : undefined;
      throw new InputError(
        `Expected an entry such as {"file": "a.p", "left": ["ax*"]}. ${key ? `${key}: ` : ''}${(error as Error).message}`,
        source.locate(index),
      );
    }
  });
}

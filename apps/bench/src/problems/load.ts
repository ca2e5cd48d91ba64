import type { Checkpoint, IncludeResolver, Problem } from '@craigtab/syntax';
import { includeFiles, readTextFile } from '@craigtab/syntax/node';
import { parse } from 'craigtab';
import type { BenchProblem, Texts } from './problem.ts';

/** Reads a problem. Texts are all that there is to it: nothing on this machine's disk is included. */
export function load(source: BenchProblem['source'], checkpoint?: Checkpoint): Promise<Problem> {
  if (typeof source === 'string')
    return parse(readTextFile(source), { file: source, include: includeFiles(), checkpoint });
  const include: IncludeResolver = (name, from) =>
    source.includes?.find((each) => each.name === name && each.from === from);
  return parse(source.text, { file: source.file, include, checkpoint });
}

/** The problem with all its includes, for a machine that does not have the files. */
export async function textsOf(source: BenchProblem['source']): Promise<Texts> {
  if (typeof source !== 'string') return source;
  const includes: NonNullable<Texts['includes']>[number][] = [];
  const fromDisk = includeFiles();
  const include: IncludeResolver = (name, from) => {
    const found = fromDisk(name, from);
    if (found) includes.push({ from, name, ...found });
    return found;
  };
  const text = readTextFile(source);
  // If the text is bad, its job finds the same fault and records it.
  if (text.includes('include')) await parse(text, { file: source, include }).catch(() => {});
  return { file: source, text, includes };
}

/** The text of a problem that is to be run as an SMT-LIB script: a .smt2 file for which no sides and no kind are chosen. */
export function scriptOf({ source, left, kind }: BenchProblem): string | undefined {
  if (left || kind || !/\.smt2$/i.test(typeof source === 'string' ? source : source.file)) return undefined;
  return typeof source === 'string' ? readTextFile(source) : source.text;
}

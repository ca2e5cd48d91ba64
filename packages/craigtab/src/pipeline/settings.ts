import { KINDS } from '@craigtab/certify';
import { didYouMean, InputError } from '@craigtab/syntax';
import { host } from '#host';
import { PORTFOLIO } from '../backends/registry.ts';
import type { Choices, InterpolateOptions, KindName, SearchOptions } from '../options.ts';

const MOST_DEFAULT_JOBS = 4;

/** What a caller wants of the pipeline. */
export interface Task {
  /** Nothing if only a proof is wanted. */
  readonly kind?: KindName;
  /** An answer for `each` tableau, and not only the best. */
  readonly each?: boolean;
  /** Without a use for a countermodel, none is looked for, and a search without a proof has given up. */
  readonly disproves?: boolean;
  /** Without this the interpolant stays just as it is extracted. */
  readonly improves?: boolean;
  /** Tasks with the same object here clausify each statement once. */
  readonly clauseMemory?: object;
  /** Whether the tableau that has been found needs no purifying. */
  readonly isPure?: () => boolean;
}

/** The task and the options with their defaults, and with `prefer` spread over the sides. */
export interface Settings extends Task, Choices {
  readonly effort: number;
  /** A side or a strength has been chosen, so the interpolant is to be the one that comes from that choice. */
  readonly keepSides: boolean;
  /** Nobody has asked for the proof of some prover, so a small one may be rebuilt without cuts. */
  readonly prefersPlain: boolean;
  readonly steps: number;
  readonly jobs: number;
  readonly megabytes?: number;
}

export function knownKind(name: KindName = 'craig'): KindName {
  const names = Object.keys(KINDS);
  if (names.includes(name)) return name;
  throw new InputError(`There is no kind ${JSON.stringify(name)}.${didYouMean(name, names)}`);
}

export const usesPortfolio = ({ prover, config }: SearchOptions): boolean =>
  String(prover ?? config?.default ?? PORTFOLIO) === PORTFOLIO;

export function settingsOf(task: Task, options: InterpolateOptions): Settings {
  const { effort = 1, prefer, farkas, constantSide, ambiguousSide, equalitySide, config } = options;
  if (!(effort >= 0)) throw new InputError(`The effort must be 0 or more, not ${effort}.`);
  if (farkas && !/^(strong|weak)(est)?$/.test(farkas))
    throw new InputError(`Expected strongest, strong, weak or weakest for farkas, not ${JSON.stringify(farkas)}.`);
  const jobs = options.jobs ?? config?.jobs ?? Math.min(host.cores(), MOST_DEFAULT_JOBS);
  if (!Number.isInteger(jobs) || jobs < 1) throw new InputError(`The number of jobs must be at least 1, not ${jobs}.`);
  // What goes to the left can be asserted by the interpolant, and a constant on the right lifts to ∀.
  const clauses = prefer && (prefer === 'strong' ? 'left' : 'right');
  return {
    disproves: true,
    improves: true,
    ...task,
    kind: task.kind && knownKind(task.kind),
    effort,
    prefer,
    farkas,
    enough: options.enough,
    constantSide: constantSide ?? (prefer && (prefer === 'strong' ? 'right' : 'left')),
    ambiguousSide: ambiguousSide ?? clauses,
    equalitySide: equalitySide ?? clauses,
    keepSides: Boolean(prefer ?? constantSide ?? ambiguousSide ?? equalitySide ?? (!task.clauseMemory && farkas)),
    prefersPlain: usesPortfolio(options) && !options.tableau && !task.each && !task.clauseMemory,
    steps: options.steps ?? Number.POSITIVE_INFINITY,
    jobs,
    megabytes: options.memory ?? config?.memory,
  };
}

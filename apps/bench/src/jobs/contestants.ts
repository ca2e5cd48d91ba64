import { didYouMean, InputError } from '@craigtab/syntax';
import { isInstalled } from '@craigtab/tableau/node';
import { listBackends, loadConfig } from 'craigtab/node';
import type { Outcome } from '../results.ts';
import type { Job } from './job.ts';
import { referenceOf, runBackend, runReference, solverOf } from './run-job.ts';

export interface ContestantFlags {
  readonly config?: string;
  readonly backends?: string[];
  readonly reference?: string[];
  readonly solver?: string[];
}

export interface Contestant {
  run(job: Job): Promise<Outcome>;
  /** What the config or the flags say of it. */
  readonly setUp: unknown;
}

/** What this machine runs, by name. */
export type Contestants = ReadonlyMap<string, Contestant>;

const DEFAULT_BACKENDS = ['portfolio', 'saturation', 'connection', 'sat', 'hyper'];

/**
 * The backends that the flags name, or else those of the config, or else the built-in provers; and the references.
 * With `here` they must be able to run on this machine.
 */
export async function contestants(
  { config: file, backends, reference = [], solver = [] }: ContestantFlags,
  here: boolean,
): Promise<Contestants> {
  const config = await loadConfig({ file });
  const configured = [...Object.keys(config.backends ?? {}), ...Object.keys(config.races ?? {})];
  const names = backends ?? (configured.length > 0 ? configured : DEFAULT_BACKENDS);
  const references = [...reference.map(referenceOf), ...solver.map(solverOf)];
  if (here) {
    const listed = names.every((name) => DEFAULT_BACKENDS.includes(name)) ? [] : await listBackends(config);
    const known = [...DEFAULT_BACKENDS, ...configured, ...listed.map(({ name }) => name)];
    for (const name of names) {
      if (!known.includes(name))
        throw new InputError(`There is no backend ${JSON.stringify(name)}.${didYouMean(name, known)}`);
      const obstacle = listed.find((each) => each.name === name)?.unavailable;
      if (obstacle) throw new InputError(`The backend ${name} cannot run here: ${obstacle}`);
    }
    for (const { program } of references)
      if (!isInstalled(program)) throw new InputError(`The program ${program} was not found.`);
  }
  const all = new Map<string, Contestant>();
  for (const name of names) {
    const members = config.races?.[name] ?? (name === 'portfolio' ? [...DEFAULT_BACKENDS, 'models'] : [name]);
    // A module is named by its path, which differs between checkouts.
    const setUp = members.map((member) => [
      member,
      config.backends?.[member]?.use?.replace(/^.*\//, ''),
      config.backends?.[member]?.options,
    ]);
    all.set(name, { run: (job) => runBackend(job, file), setUp });
  }
  for (const [at, each] of references.entries())
    all.set(each.name, { run: (job) => runReference(job, each), setUp: [...reference, ...solver][at] });
  return all;
}
